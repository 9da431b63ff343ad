// Input lines. The event loop waits for their edges along with its sockets, so idle lines cost no thread and no call.

#include "addon.h"

#include <fcntl.h>
#include <sys/epoll.h>

// The most that the kernel queues, which carries a fast encoder through a busy second of the event loop.
#define QUEUED_EVENTS 1024
#define EVENTS_A_READ 64

typedef struct Watch {
  // First, so that the handle's address is the watch's.
  uv_poll_t poll;
  int request;
  int waiter;
  napi_env env;
  napi_ref listener;
  napi_async_context context;
  struct Watch *next;
} Watch;

static Watch *watches;

static napi_value describe_edge(napi_env env, const struct gpio_v2_line_event *event) {
  napi_value edge, line, level, nanoseconds;
  napi_create_object(env, &edge);
  napi_create_uint32(env, event->offset, &line);
  napi_create_uint32(env, event->id == GPIO_V2_LINE_EVENT_RISING_EDGE, &level);
  napi_create_int64(env, event->timestamp_ns, &nanoseconds);
  napi_set_named_property(env, edge, "line", line);
  napi_set_named_property(env, edge, "level", level);
  napi_set_named_property(env, edge, "nanoseconds", nanoseconds);
  return edge;
}

static void on_readable(uv_poll_t *poll, int status, int ready) {
  (void)ready;
  Watch *watch = (Watch *)poll;
  struct gpio_v2_line_event events[EVENTS_A_READ];
  ssize_t length = read(watch->request, events, sizeof events);
  int error = length < 0 ? errno : length == 0 ? ENODEV : 0;
  if (error == EAGAIN || error == EINTR) {
    if (status == 0) return;
    error = -status;
  }
  // A chip that was unplugged stays readable for ever.
  if (error) uv_poll_stop(poll);

  napi_env env = watch->env;
  napi_handle_scope scope;
  napi_value news, listener, global, thrown;
  napi_open_handle_scope(env, &scope);
  if (error) news = system_error(env, error);
  else napi_create_array(env, &news);
  for (size_t at = 0; !error && (at + 1) * sizeof *events <= (size_t)length; at++) {
    napi_set_element(env, news, at, describe_edge(env, &events[at]));
  }
  napi_get_reference_value(env, watch->listener, &listener);
  napi_get_global(env, &global);
  if (napi_make_callback(env, watch->context, global, listener, 1, &news, NULL) == napi_pending_exception) {
    napi_get_and_clear_last_exception(env, &thrown);
    napi_fatal_exception(env, thrown);
  }
  napi_close_handle_scope(env, scope);
}

// Runs later in the loop, since a listener may release its own lines.
static void free_watch(uv_handle_t *poll) {
  Watch *watch = (Watch *)poll;
  napi_delete_reference(watch->env, watch->listener);
  napi_async_destroy(watch->env, watch->context);
  free(watch);
}

void stop_watching(int request) {
  Watch **link = &watches;
  while (*link && (*link)->request != request) link = &(*link)->next;
  if (!*link) return;
  uv_close((uv_handle_t *)*link, free_watch);
  close((*link)->waiter);
  *link = (*link)->next;
}

// An epoll descriptor that is readable whenever the request is. libuv gets this one, and so makes none of its own
// ioctls on the device. Returns it, or an errno negated.
static int open_waiter(int request) {
  int waiter = epoll_create1(EPOLL_CLOEXEC);
  if (waiter < 0) return -errno;
  struct epoll_event wanted = {.events = EPOLLIN};
  if (fcntl(request, F_SETFL, O_NONBLOCK) == 0 && epoll_ctl(waiter, EPOLL_CTL_ADD, request, &wanted) == 0) return waiter;
  int error = errno;
  close(waiter);
  return -error;
}

// Returns 0 or an errno.
static int start_watching(napi_env env, int request, napi_value listener) {
  uv_loop_t *loop;
  napi_get_uv_event_loop(env, &loop);
  Watch *watch = malloc(sizeof *watch);
  if (!watch) return ENOMEM;
  *watch = (Watch){.request = request, .env = env, .next = watches};
  watch->waiter = open_waiter(request);
  int error = watch->waiter < 0 ? -watch->waiter : -uv_poll_init(loop, &watch->poll, watch->waiter);
  if (error) {
    if (watch->waiter >= 0) close(watch->waiter);
    free(watch);
    return error;
  }
  napi_value name;
  napi_create_string_utf8(env, "oled:edges", NAPI_AUTO_LENGTH, &name);
  napi_async_init(env, NULL, name, &watch->context);
  napi_create_reference(env, listener, 1, &watch->listener);
  watches = watch;
  return -uv_poll_start(&watch->poll, UV_READABLE, on_readable);
}

napi_value watch_inputs(napi_env env, napi_callback_info info) {
  ARGUMENTS(4)
  uint32_t debounce_us;
  REQUIRE(napi_get_value_uint32(env, argv[2], &debounce_us))
  struct gpio_v2_line_request request = {.event_buffer_size = QUEUED_EVENTS};
  request.config.flags = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_BIAS_PULL_UP | GPIO_V2_LINE_FLAG_EDGE_RISING |
                         GPIO_V2_LINE_FLAG_EDGE_FALLING;
  request.config.num_attrs = debounce_us > 0;
  request.config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_DEBOUNCE;
  request.config.attrs[0].attr.debounce_period_us = debounce_us;
  int error = request_lines(env, argv[0], argv[1], &request);
  if (error) return fail(env, error);

  struct gpio_v2_line_values values = {.mask = request.config.attrs[0].mask};
  error = ioctl(request.fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values) < 0 ? errno : 0;
  if (!error) error = start_watching(env, request.fd, argv[3]);
  if (error) {
    stop_watching(request.fd);
    close(request.fd);
    return fail(env, error);
  }
  napi_value result, fd, levels;
  napi_create_object(env, &result);
  napi_create_int32(env, request.fd, &fd);
  napi_create_uint32(env, values.bits, &levels);
  napi_set_named_property(env, result, "request", fd);
  napi_set_named_property(env, result, "levels", levels);
  return result;
}
