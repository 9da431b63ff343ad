// What the parts of the addon share. src/bus/addon.ts describes its functions.
//
// One binary serves glibc and musl, so it calls nothing in libc that takes a time_t or an off_t: their sizes differ
// among 32-bit systems.

#define NAPI_VERSION 8

#include <errno.h>
#include <linux/gpio.h>
#include <node_api.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <uv.h>

#define REQUIRE(call)                                           \
  if ((call) != napi_ok) {                                      \
    napi_throw_type_error(env, NULL, "Wrong argument: " #call); \
    return NULL;                                                \
  }

#define ARGUMENTS(count)  \
  size_t argc = count;    \
  napi_value argv[count]; \
  REQUIRE(napi_get_cb_info(env, info, &argc, argv, NULL, NULL))

// addon.c
napi_value system_error(napi_env env, int number);
napi_value fail(napi_env env, int number);

// jobs.c: calls that take as long as the wire, and so run on the thread pool.
#define MOST_NUMBERS 2

typedef struct {
  int fd;
  uint32_t numbers[MOST_NUMBERS];
  size_t length;
  const uint8_t *bytes;
} Job;

// Returns the promise's value, or an errno negated.
typedef int Task(const Job *job);

// Takes a descriptor, numbers and perhaps a Buffer, for the Task that is the function's data. Returns a promise.
napi_value start_job(napi_env env, napi_callback_info info);

// buses.c
Task i2c_write, i2c_write_block, i2c_read_byte, spi_set_up, spi_transfer;

// gpio.c
int request_lines(napi_env env, napi_value path, napi_value lines, struct gpio_v2_line_request *request);
napi_value chip_info(napi_env env, napi_callback_info info);
napi_value line_holder(napi_env env, napi_callback_info info);
napi_value request_outputs(napi_env env, napi_callback_info info);
napi_value set_levels(napi_env env, napi_callback_info info);
napi_value release(napi_env env, napi_callback_info info);
Task strobe_bytes;

// edges.c
napi_value watch_inputs(napi_env env, napi_callback_info info);
void stop_watching(int request);
