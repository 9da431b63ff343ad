// Runs a Task on the thread pool, with its own copy of the bytes.

#include "addon.h"

typedef struct {
  napi_async_work work;
  napi_deferred promise;
  Task *task;
  Job job;
  int result;
  uint8_t bytes[];
} Running;

static void run_on_pool(napi_env env, void *data) {
  (void)env;
  Running *running = data;
  running->result = running->task(&running->job);
}

static void settle(napi_env env, napi_status status, void *data) {
  Running *running = data;
  int result = status == napi_ok ? running->result : -ECANCELED;
  napi_value value;
  napi_create_int32(env, result, &value);
  if (result < 0) napi_reject_deferred(env, running->promise, system_error(env, -result));
  else napi_resolve_deferred(env, running->promise, value);
  napi_delete_async_work(env, running->work);
  free(running);
}

napi_value start_job(napi_env env, napi_callback_info info) {
  napi_value argv[MOST_NUMBERS + 2];
  size_t argc = sizeof argv / sizeof *argv;
  void *task, *bytes = NULL;
  Job job = {0};
  REQUIRE(napi_get_cb_info(env, info, &argc, argv, NULL, &task))
  if (argc > sizeof argv / sizeof *argv) return fail(env, EINVAL);
  REQUIRE(napi_get_value_int32(env, argv[0], &job.fd))
  bool has_bytes;
  REQUIRE(napi_is_buffer(env, argv[argc - 1], &has_bytes))
  if (has_bytes) REQUIRE(napi_get_buffer_info(env, argv[--argc], &bytes, &job.length))
  for (size_t at = 1; at < argc && at <= MOST_NUMBERS; at++) {
    REQUIRE(napi_get_value_uint32(env, argv[at], &job.numbers[at - 1]))
  }

  Running *running = malloc(sizeof *running + job.length);
  if (!running) return fail(env, ENOMEM);
  job.bytes = running->bytes;
  *running = (Running){.task = task, .job = job};
  if (job.length > 0) memcpy(running->bytes, bytes, job.length);
  napi_value promise, name;
  napi_create_promise(env, &running->promise, &promise);
  napi_create_string_utf8(env, "oled:job", NAPI_AUTO_LENGTH, &name);
  napi_create_async_work(env, NULL, name, run_on_pool, settle, running, &running->work);
  napi_queue_async_work(env, running->work);
  return promise;
}
