// Chips and output lines on the kernel's GPIO v2 interface.

#include "addon.h"

#include <fcntl.h>

#define CONSUMER "node-red-oled"
// Levels travel as the bits of a number.
#define MOST_LINES 31
#define DATA_LINES 0xffu
#define STROBE_LINE 0x100u
// Two phases make the chips' 300 ns cycle, and each is longer than their 60 ns pulse.
#define PHASE_NS 150

static napi_value name_of(napi_env env, const char name[GPIO_MAX_NAME_SIZE]) {
  napi_value text;
  napi_create_string_utf8(env, name, strnlen(name, GPIO_MAX_NAME_SIZE), &text);
  return text;
}

// Makes one call on a chip, and returns 0 or an errno.
static int ask_chip(napi_env env, napi_value path_value, unsigned long call, void *argument) {
  char path[256];
  if (napi_get_value_string_utf8(env, path_value, path, sizeof path, NULL) != napi_ok) return EINVAL;
  int chip = open(path, O_RDWR | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
  if (chip < 0) return errno;
  int error = ioctl(chip, call, argument) < 0 ? errno : 0;
  close(chip);
  return error;
}

static int drive(int request, uint32_t levels, uint32_t mask) {
  struct gpio_v2_line_values values = {.bits = levels, .mask = mask};
  return ioctl(request, GPIO_V2_LINE_SET_VALUES_IOCTL, &values) < 0 ? errno : 0;
}

// Completes and makes a request whose first attribute, if it has one, is for all its lines. Returns 0 or an errno.
int request_lines(napi_env env, napi_value path, napi_value lines, struct gpio_v2_line_request *request) {
  if (napi_get_array_length(env, lines, &request->num_lines) != napi_ok) return EINVAL;
  if (request->num_lines > MOST_LINES) return EINVAL;
  for (uint32_t at = 0; at < request->num_lines; at++) {
    napi_value line;
    if (napi_get_element(env, lines, at, &line) != napi_ok) return EINVAL;
    if (napi_get_value_uint32(env, line, &request->offsets[at]) != napi_ok) return EINVAL;
  }
  memcpy(request->consumer, CONSUMER, sizeof CONSUMER);
  request->config.attrs[0].mask = (1u << request->num_lines) - 1;
  return ask_chip(env, path, GPIO_V2_GET_LINE_IOCTL, request);
}

napi_value chip_info(napi_env env, napi_callback_info info) {
  ARGUMENTS(1)
  struct gpiochip_info chip = {0};
  int error = ask_chip(env, argv[0], GPIO_GET_CHIPINFO_IOCTL, &chip);
  if (error) return fail(env, error);
  napi_value result, lines;
  napi_create_object(env, &result);
  napi_create_uint32(env, chip.lines, &lines);
  napi_set_named_property(env, result, "label", name_of(env, chip.label));
  napi_set_named_property(env, result, "lines", lines);
  return result;
}

napi_value line_holder(napi_env env, napi_callback_info info) {
  ARGUMENTS(2)
  struct gpio_v2_line_info line = {0};
  REQUIRE(napi_get_value_uint32(env, argv[1], &line.offset))
  // This only adds detail to another error, so a failure leaves the name empty.
  ask_chip(env, argv[0], GPIO_V2_GET_LINEINFO_IOCTL, &line);
  if ((line.flags & GPIO_V2_LINE_FLAG_USED) && line.consumer[0] == '\0') line.consumer[0] = '?';
  return name_of(env, line.consumer);
}

napi_value request_outputs(napi_env env, napi_callback_info info) {
  ARGUMENTS(3)
  uint32_t levels;
  REQUIRE(napi_get_value_uint32(env, argv[2], &levels))
  // The levels go with the request, so that no line passes through another on its way.
  struct gpio_v2_line_request request = {.config = {.flags = GPIO_V2_LINE_FLAG_OUTPUT, .num_attrs = 1}};
  request.config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
  request.config.attrs[0].attr.values = levels;
  int error = request_lines(env, argv[0], argv[1], &request);
  if (error) return fail(env, error);
  napi_value result;
  napi_create_int32(env, request.fd, &result);
  return result;
}

napi_value set_levels(napi_env env, napi_callback_info info) {
  ARGUMENTS(3)
  int32_t request;
  uint32_t levels, mask;
  REQUIRE(napi_get_value_int32(env, argv[0], &request))
  REQUIRE(napi_get_value_uint32(env, argv[1], &levels))
  REQUIRE(napi_get_value_uint32(env, argv[2], &mask))
  int error = drive(request, levels, mask);
  return error ? fail(env, error) : NULL;
}

napi_value release(napi_env env, napi_callback_info info) {
  ARGUMENTS(1)
  int32_t request;
  REQUIRE(napi_get_value_int32(env, argv[0], &request))
  stop_watching(request);
  close(request);
  return NULL;
}

// A sleep would last a thousand times too long.
static void hold_phase(void) {
  for (uint64_t start = uv_hrtime(); uv_hrtime() - start < PHASE_NS;) continue;
}

int strobe_bytes(const Job *job) {
  uint32_t idle = job->numbers[0] ? STROBE_LINE : 0;
  for (size_t at = 0; at < job->length; at++) {
    int error = drive(job->fd, job->bytes[at] | (idle ^ STROBE_LINE), DATA_LINES | STROBE_LINE);
    if (error) return -error;
    hold_phase();
    // One call does not move its lines at the same instant, so the latching edge gets its own.
    error = drive(job->fd, idle, STROBE_LINE);
    if (error) return -error;
    hold_phase();
  }
  return 0;
}
