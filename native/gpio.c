// Output lines on the kernel's GPIO v2 interface. src/bus/host.ts describes the functions.

#define NAPI_VERSION 8

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <node_api.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#define CONSUMER "node-red-oled"
#define MOST_LINES 16
#define DATA_LINES 0xffu
#define STROBE_LINE 0x100u
// Two phases make the chips' 300 ns cycle, and each is longer than their 60 ns pulse.
#define PHASE_NS 150

#define REQUIRE(call)                                          \
  if ((call) != napi_ok) {                                     \
    napi_throw_type_error(env, NULL, "Wrong argument: " #call); \
    return NULL;                                               \
  }

#define ARGUMENTS(count)   \
  size_t argc = count;     \
  napi_value argv[count];  \
  REQUIRE(napi_get_cb_info(env, info, &argc, argv, NULL, NULL))

static napi_value system_error(napi_env env, int number) {
  napi_value message, error, value;
  napi_create_string_utf8(env, strerror(number), NAPI_AUTO_LENGTH, &message);
  napi_create_error(env, NULL, message, &error);
  napi_create_int32(env, number, &value);
  napi_set_named_property(env, error, "errno", value);
  return error;
}

static napi_value fail(napi_env env, int number) {
  napi_throw(env, system_error(env, number));
  return NULL;
}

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

static napi_value chip_info(napi_env env, napi_callback_info info) {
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

static napi_value line_holder(napi_env env, napi_callback_info info) {
  ARGUMENTS(2)
  struct gpio_v2_line_info line = {0};
  REQUIRE(napi_get_value_uint32(env, argv[1], &line.offset))
  // This only adds detail to another error, so a failure leaves the name empty.
  ask_chip(env, argv[0], GPIO_V2_GET_LINEINFO_IOCTL, &line);
  if ((line.flags & GPIO_V2_LINE_FLAG_USED) && line.consumer[0] == '\0') line.consumer[0] = '?';
  return name_of(env, line.consumer);
}

static napi_value request_outputs(napi_env env, napi_callback_info info) {
  ARGUMENTS(3)
  struct gpio_v2_line_request request = {.consumer = CONSUMER};
  uint32_t levels;
  REQUIRE(napi_get_array_length(env, argv[1], &request.num_lines))
  REQUIRE(napi_get_value_uint32(env, argv[2], &levels))
  if (request.num_lines > MOST_LINES) return fail(env, EINVAL);
  for (uint32_t at = 0; at < request.num_lines; at++) {
    napi_value line;
    REQUIRE(napi_get_element(env, argv[1], at, &line))
    REQUIRE(napi_get_value_uint32(env, line, &request.offsets[at]))
  }
  // The levels go with the request, so that no line passes through another on its way.
  request.config.flags = GPIO_V2_LINE_FLAG_OUTPUT;
  request.config.num_attrs = 1;
  request.config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
  request.config.attrs[0].attr.values = levels;
  request.config.attrs[0].mask = (1u << request.num_lines) - 1;
  int error = ask_chip(env, argv[0], GPIO_V2_GET_LINE_IOCTL, &request);
  if (error) return fail(env, error);
  napi_value result;
  napi_create_int32(env, request.fd, &result);
  return result;
}

static napi_value set_levels(napi_env env, napi_callback_info info) {
  ARGUMENTS(3)
  int32_t request;
  uint32_t levels, mask;
  REQUIRE(napi_get_value_int32(env, argv[0], &request))
  REQUIRE(napi_get_value_uint32(env, argv[1], &levels))
  REQUIRE(napi_get_value_uint32(env, argv[2], &mask))
  int error = drive(request, levels, mask);
  return error ? fail(env, error) : NULL;
}

static napi_value release(napi_env env, napi_callback_info info) {
  ARGUMENTS(1)
  int32_t request;
  REQUIRE(napi_get_value_int32(env, argv[0], &request))
  close(request);
  return NULL;
}

typedef struct {
  napi_async_work work;
  napi_deferred promise;
  int request;
  int error;
  uint32_t idle;
  size_t length;
  uint8_t bytes[];
} Strobing;

// A sleep would last a thousand times too long.
static void hold_phase(void) {
  struct timespec start, now;
  clock_gettime(CLOCK_MONOTONIC, &start);
  do clock_gettime(CLOCK_MONOTONIC, &now);
  while ((now.tv_sec - start.tv_sec) * 1000000000LL + now.tv_nsec - start.tv_nsec < PHASE_NS);
}

static void strobe_on_pool(napi_env env, void *data) {
  (void)env;
  Strobing *job = data;
  for (size_t at = 0; at < job->length; at++) {
    job->error = drive(job->request, job->bytes[at] | (job->idle ^ STROBE_LINE), DATA_LINES | STROBE_LINE);
    if (job->error) return;
    hold_phase();
    // One call does not move its lines at the same instant, so the latching edge gets its own.
    job->error = drive(job->request, job->idle, STROBE_LINE);
    if (job->error) return;
    hold_phase();
  }
}

static void settle_strobing(napi_env env, napi_status status, void *data) {
  Strobing *job = data;
  int error = status == napi_ok ? job->error : ECANCELED;
  napi_value nothing;
  napi_get_undefined(env, &nothing);
  if (error) napi_reject_deferred(env, job->promise, system_error(env, error));
  else napi_resolve_deferred(env, job->promise, nothing);
  napi_delete_async_work(env, job->work);
  free(job);
}

static napi_value strobe_bytes(napi_env env, napi_callback_info info) {
  ARGUMENTS(3)
  int32_t request;
  uint32_t idle_level;
  void *bytes;
  size_t length;
  REQUIRE(napi_get_value_int32(env, argv[0], &request))
  REQUIRE(napi_get_value_uint32(env, argv[1], &idle_level))
  REQUIRE(napi_get_buffer_info(env, argv[2], &bytes, &length))
  Strobing *job = malloc(sizeof *job + length);
  if (!job) return fail(env, ENOMEM);
  *job = (Strobing){.request = request, .idle = idle_level ? STROBE_LINE : 0, .length = length};
  if (length > 0) memcpy(job->bytes, bytes, length);
  napi_value promise, name;
  napi_create_promise(env, &job->promise, &promise);
  napi_create_string_utf8(env, "oled:strobeBytes", NAPI_AUTO_LENGTH, &name);
  napi_create_async_work(env, NULL, name, strobe_on_pool, settle_strobing, job, &job->work);
  napi_queue_async_work(env, job->work);
  return promise;
}

NAPI_MODULE_INIT() {
  const napi_property_descriptor functions[] = {
      {.utf8name = "chipInfo", .method = chip_info},
      {.utf8name = "lineHolder", .method = line_holder},
      {.utf8name = "requestOutputs", .method = request_outputs},
      {.utf8name = "setLevels", .method = set_levels},
      {.utf8name = "strobeBytes", .method = strobe_bytes},
      {.utf8name = "release", .method = release},
  };
  napi_define_properties(env, exports, sizeof functions / sizeof *functions, functions);
  return exports;
}
