// Preloaded into Node, this stands in for /dev/i2c-1, /dev/i2c-4 (which speaks only SMBus, and where a kernel driver
// holds 0x3D), /dev/spidev0.0 and /dev/gpiochip0. It checks each call as the kernel would, and writes what reached the
// wires to $SHIM_LOG, one event a line. Opening "/dev/edge LINE LEVEL MILLISECONDS" makes an edge on an input.

#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#define DESCRIPTORS 1024
#define DISPLAY_ADDRESS 0x3c
#define DISPLAY_STATUS 0x48
#define HELD_LINE 17
#define GROUNDED_LINE 26

static struct device {
  enum { OTHER, I2C, SPI, CHIP, LINES, INPUTS } kind;
  struct stat file;
  int only_smbus, is_unplugged;
  unsigned long address, mode;
  struct gpio_v2_line_request request;
} devices[DESCRIPTORS];

static FILE *events;

__attribute__((constructor)) static void open_log(void) { events = fopen(getenv("SHIM_LOG"), "ae"); }

static int refuse(int number) {
  errno = number;
  return -1;
}

// Node closes files past the C library, so only the file itself tells whether a descriptor is still ours. An inode
// number is not enough: soon after a boot, ours are as low as that of /dev/null, which Node opens in a freed place.
static int kind_of(int fd) {
  struct stat now;
  if (fd < 0 || fd >= DESCRIPTORS || devices[fd].kind == OTHER || fstat(fd, &now) != 0) return OTHER;
  return now.st_dev == devices[fd].file.st_dev && now.st_ino == devices[fd].file.st_ino ? devices[fd].kind : OTHER;
}

__attribute__((destructor)) static void report_leaks(void) {
  for (int fd = 0; fd < DESCRIPTORS; fd++) {
    if (kind_of(fd) != OTHER) fputs("leak\n", events);
  }
}

static const char *thread(void) { return syscall(SYS_gettid) == getpid() ? "main" : "pool"; }

// Several threads may have an event at once.
static void begin_event(const char *name) {
  flockfile(events);
  fprintf(events, "%s %s", name, thread());
}

static void end_event(const unsigned char *bytes, size_t length) {
  for (size_t at = 0; at < length; at++) fprintf(events, at == 0 ? " %02x" : "%02x", bytes[at]);
  fputc('\n', events);
  fflush(events);
  funlockfile(events);
}

// One descriptor for both ends, so that what is written to it makes it readable.
static int open_loop(void) {
  int ends[2];
  char path[32];
  if (pipe(ends) != 0) return -1;
  snprintf(path, sizeof path, "/proc/self/fd/%d", ends[0]);
  int fd = syscall(SYS_openat, AT_FDCWD, path, O_RDWR | O_CLOEXEC);
  close(ends[0]);
  close(ends[1]);
  return fd;
}

static int stand_in(int kind) {
  int fd = kind == INPUTS ? open_loop() : memfd_create("device", MFD_CLOEXEC);
  devices[fd] = (struct device){.kind = kind, .mode = SPI_MODE_2};
  fstat(fd, &devices[fd].file);
  return fd;
}

// The open request that has a line, or -1.
static int request_of(unsigned line) {
  for (int fd = 0; fd < DESCRIPTORS; fd++) {
    for (unsigned at = 0; at < devices[fd].request.num_lines; at++) {
      if (devices[fd].request.offsets[at] == line && kind_of(fd) != OTHER) return fd;
    }
  }
  return -1;
}

// The open itself always fails. A level of 2 unplugs the chip.
static int make_edge(unsigned line, unsigned level, unsigned milliseconds) {
  int fd = request_of(line);
  if (fd < 0) return refuse(ENOENT);
  struct gpio_v2_line_event event = {
      .timestamp_ns = milliseconds * 1000000ULL,
      .id = level ? GPIO_V2_LINE_EVENT_RISING_EDGE : GPIO_V2_LINE_EVENT_FALLING_EDGE,
      .offset = line,
  };
  devices[fd].is_unplugged = level == 2;
  syscall(SYS_write, fd, &event, sizeof event);
  return refuse(ENOENT);
}

static int open_path(const char *path, int flags, va_list more) {
  unsigned line, level, milliseconds;
  if (sscanf(path, "/dev/edge %u %u %u", &line, &level, &milliseconds) == 3) return make_edge(line, level, milliseconds);
  if (strcmp(path, "/dev/i2c-1") == 0 || strcmp(path, "/dev/i2c-4") == 0) {
    int fd = stand_in(I2C);
    devices[fd].only_smbus = strcmp(path, "/dev/i2c-4") == 0;
    return fd;
  }
  if (strcmp(path, "/dev/i2c-5") == 0) return refuse(ENOENT);
  if (strcmp(path, "/dev/i2c-6") == 0) return refuse(EPERM);
  if (strcmp(path, "/dev/spidev0.0") == 0) return stand_in(SPI);
  if (strcmp(path, "/dev/gpiochip0") == 0) return stand_in(CHIP);
  // No test may reach a real bus of the machine that runs it.
  if (strncmp(path, "/dev/i2c-", 9) == 0 || strncmp(path, "/dev/spidev", 11) == 0) return refuse(EACCES);
  return syscall(SYS_openat, AT_FDCWD, path, flags | O_LARGEFILE, va_arg(more, int));
}

#define OPEN(name)                               \
  int name(const char *path, int flags, ...) {   \
    va_list more;                                \
    va_start(more, flags);                       \
    int fd = open_path(path, flags, more);       \
    va_end(more);                                \
    return fd;                                   \
  }
OPEN(open)
OPEN(open64)

static ssize_t send_i2c(const struct device *device, const void *bytes, size_t length) {
  if (device->address != DISPLAY_ADDRESS) return refuse(EREMOTEIO);
  begin_event("i2c");
  end_event(bytes, length);
  return length;
}

ssize_t write(int fd, const void *bytes, size_t length) {
  if (kind_of(fd) != I2C) return syscall(SYS_write, fd, bytes, length);
  return devices[fd].only_smbus ? refuse(EOPNOTSUPP) : send_i2c(&devices[fd], bytes, length);
}

ssize_t pwrite64(int fd, const void *bytes, size_t length, off64_t offset) {
  if (kind_of(fd) == I2C) return write(fd, bytes, length);
  ssize_t (*next)(int, const void *, size_t, off64_t) = dlsym(RTLD_NEXT, "pwrite64");
  return next(fd, bytes, length, offset);
}

ssize_t read(int fd, void *bytes, size_t length) {
  if (kind_of(fd) == INPUTS) {
    begin_event("read");
    end_event(NULL, 0);
    if (devices[fd].is_unplugged) return refuse(ENODEV);
  }
  return syscall(SYS_read, fd, bytes, length);
}

static int smbus_call(const struct device *device, const struct i2c_smbus_ioctl_data *call) {
  unsigned char bytes[1 + I2C_SMBUS_BLOCK_MAX] = {call->command};
  if (call->read_write == I2C_SMBUS_READ) {
    if (call->size != I2C_SMBUS_BYTE_DATA) return refuse(EINVAL);
    call->data->byte = DISPLAY_STATUS;
    return send_i2c(device, bytes, 1) < 0 ? -1 : 0;
  }
  int is_block = call->size == I2C_SMBUS_I2C_BLOCK_DATA || call->size == I2C_SMBUS_I2C_BLOCK_BROKEN;
  if (!is_block || call->data->block[0] > I2C_SMBUS_BLOCK_MAX) return refuse(EINVAL);
  memcpy(bytes + 1, call->data->block + 1, call->data->block[0]);
  return send_i2c(device, bytes, 1 + call->data->block[0]) < 0 ? -1 : 0;
}

static int i2c_call(struct device *device, unsigned long call, void *argument) {
  if (call == I2C_SMBUS) return smbus_call(device, argument);
  if (call != I2C_SLAVE) return refuse(ENOTTY);
  unsigned long address = (unsigned long)argument & 0xffff;
  if (device->only_smbus && address != DISPLAY_ADDRESS) return refuse(EBUSY);
  device->address = address;
  return 0;
}

static int spi_call(struct device *device, unsigned long call, void *argument) {
  if (call == SPI_IOC_MESSAGE(1)) {
    struct spi_ioc_transfer *transfer = argument;
    if (transfer->len > 2048) return refuse(EMSGSIZE);
    begin_event("spi");
    fprintf(events, " %u %lu %u", transfer->speed_hz, device->mode & 3, transfer->cs_change);
    end_event((void *)(unsigned long)transfer->tx_buf, transfer->len);
    return transfer->len;
  }
  if (call == SPI_IOC_RD_MODE) *(__u8 *)argument = device->mode;
  else if (call == SPI_IOC_WR_MODE) device->mode = *(__u8 *)argument;
  else if (call != SPI_IOC_WR_BITS_PER_WORD && call != SPI_IOC_WR_MAX_SPEED_HZ) return refuse(ENOTTY);
  return 0;
}

static int drive(const struct gpio_v2_line_request *request, __u64 levels, __u64 mask) {
  begin_event("lines");
  for (unsigned bit = 0; bit < request->num_lines; bit++) {
    if (mask >> bit & 1) fprintf(events, " %u=%d", request->offsets[bit], (int)(levels >> bit & 1));
  }
  end_event(NULL, 0);
  return 0;
}

static int request_inputs(struct gpio_v2_line_request *request) {
  const struct gpio_v2_line_config_attribute *debounce = &request->config.attrs[0];
  int is_debounced = request->config.num_attrs == 1 && debounce->attr.id == GPIO_V2_LINE_ATTR_ID_DEBOUNCE;
  begin_event("inputs");
  fprintf(events, " %llu", request->config.flags);
  for (unsigned bit = 0; bit < request->num_lines; bit++) {
    unsigned microseconds = is_debounced && debounce->mask >> bit & 1 ? debounce->attr.debounce_period_us : 0;
    fprintf(events, " %u=%u", request->offsets[bit], microseconds);
  }
  end_event(NULL, 0);
  request->fd = stand_in(INPUTS);
  devices[request->fd].request = *request;
  return 0;
}

static int read_inputs(const struct gpio_v2_line_request *request, struct gpio_v2_line_values *values) {
  values->bits = 0;
  for (unsigned bit = 0; bit < request->num_lines; bit++) values->bits |= (request->offsets[bit] != GROUNDED_LINE) << bit;
  values->bits &= values->mask;
  return 0;
}

static int request_lines(struct gpio_v2_line_request *request) {
  for (unsigned at = 0; at < request->num_lines; at++) {
    if (request->offsets[at] == HELD_LINE || request_of(request->offsets[at]) >= 0) return refuse(EBUSY);
  }
  if (request->config.flags & GPIO_V2_LINE_FLAG_INPUT) return request_inputs(request);
  const struct gpio_v2_line_config_attribute *levels = &request->config.attrs[0];
  if (request->config.flags != GPIO_V2_LINE_FLAG_OUTPUT || request->config.num_attrs != 1) return refuse(EINVAL);
  if (levels->attr.id != GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES) return refuse(EINVAL);
  request->fd = stand_in(LINES);
  devices[request->fd].request = *request;
  return drive(request, levels->attr.values, levels->mask);
}

static int chip_call(unsigned long call, void *argument) {
  if (call == GPIO_V2_GET_LINE_IOCTL) return request_lines(argument);
  if (call == GPIO_GET_CHIPINFO_IOCTL) {
    *(struct gpiochip_info *)argument = (struct gpiochip_info){"gpiochip0", "pinctrl-rp1", 54};
    return 0;
  }
  if (call != GPIO_V2_GET_LINEINFO_IOCTL) return refuse(EINVAL);
  struct gpio_v2_line_info *line = argument;
  if (line->offset == HELD_LINE) *line = (struct gpio_v2_line_info){.consumer = "fan", .flags = GPIO_V2_LINE_FLAG_USED};
  return 0;
}

int ioctl(int fd, unsigned long call, ...) {
  va_list more;
  va_start(more, call);
  void *argument = va_arg(more, void *);
  va_end(more);
  struct gpio_v2_line_values *values = argument;
  switch (kind_of(fd)) {
    case I2C:
      return i2c_call(&devices[fd], call, argument);
    case SPI:
      return spi_call(&devices[fd], call, argument);
    case CHIP:
      return chip_call(call, argument);
    case LINES:
      if (call != GPIO_V2_LINE_SET_VALUES_IOCTL || values->mask == 0) return refuse(EINVAL);
      return drive(&devices[fd].request, values->bits, values->mask);
    case INPUTS:
      if (call == GPIO_V2_LINE_GET_VALUES_IOCTL) return read_inputs(&devices[fd].request, values);
      return syscall(SYS_ioctl, fd, call, argument);
    default:
      return syscall(SYS_ioctl, fd, call, argument);
  }
}
