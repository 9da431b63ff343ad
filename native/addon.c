// The addon's entry, and its errors.

#include "addon.h"

napi_value system_error(napi_env env, int number) {
  napi_value message, error, value;
  napi_create_string_utf8(env, strerror(number), NAPI_AUTO_LENGTH, &message);
  napi_create_error(env, NULL, message, &error);
  napi_create_int32(env, number, &value);
  napi_set_named_property(env, error, "errno", value);
  return error;
}

napi_value fail(napi_env env, int number) {
  napi_throw(env, system_error(env, number));
  return NULL;
}

NAPI_MODULE_INIT() {
  static const napi_property_descriptor functions[] = {
      {.utf8name = "chipInfo", .method = chip_info},
      {.utf8name = "lineHolder", .method = line_holder},
      {.utf8name = "requestOutputs", .method = request_outputs},
      {.utf8name = "setLevels", .method = set_levels},
      {.utf8name = "watchInputs", .method = watch_inputs},
      {.utf8name = "release", .method = release},
      {.utf8name = "strobeBytes", .method = start_job, .data = strobe_bytes},
      {.utf8name = "i2cWrite", .method = start_job, .data = i2c_write},
      {.utf8name = "i2cWriteBlock", .method = start_job, .data = i2c_write_block},
      {.utf8name = "i2cReadByte", .method = start_job, .data = i2c_read_byte},
      {.utf8name = "spiSetUp", .method = start_job, .data = spi_set_up},
      {.utf8name = "spiTransfer", .method = start_job, .data = spi_transfer},
  };
  napi_define_properties(env, exports, sizeof functions / sizeof *functions, functions);
  return exports;
}
