// Preloaded into Node, this stands in for /dev/i2c-1, /dev/spidev0.0 and /dev/gpiochip0. It checks each call as
// the kernel would, and writes what reached the wires to $SHIM_LOG, one event a line.

#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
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
#define HELD_LINE 17

static struct device {
  enum { OTHER, I2C, SPI, CHIP, LINES } kind;
  ino_t inode;
  unsigned long address, mode;
  struct gpio_v2_line_request request;
} devices[DESCRIPTORS];

static FILE *events;

__attribute__((constructor)) static void open_log(void) { events = fopen(getenv("SHIM_LOG"), "ae"); }

static int refuse(int number) {
  errno = number;
  return -1;
}

static ino_t inode_of(int fd) {
  struct stat file;
  return fstat(fd, &file) == 0 ? file.st_ino : 0;
}

// Node closes files past the C library, so the inode tells whether a descriptor is still ours.
static int kind_of(int fd) {
  int was_ours = fd >= 0 && fd < DESCRIPTORS && devices[fd].kind != OTHER;
  return was_ours && devices[fd].inode == inode_of(fd) ? devices[fd].kind : OTHER;
}

__attribute__((destructor)) static void report_leaks(void) {
  for (int fd = 0; fd < DESCRIPTORS; fd++) {
    if (kind_of(fd) != OTHER) fputs("leak\n", events);
  }
}

static const char *thread(void) { return syscall(SYS_gettid) == getpid() ? "main" : "pool"; }

static void end_with_bytes(const unsigned char *bytes, size_t length) {
  for (size_t at = 0; at < length; at++) fprintf(events, "%02x", bytes[at]);
  fputc('\n', events);
}

static int stand_in(int kind) {
  int fd = memfd_create("device", MFD_CLOEXEC);
  devices[fd] = (struct device){.kind = kind, .inode = inode_of(fd), .mode = SPI_MODE_2};
  return fd;
}

static int open_path(const char *path, int flags, va_list more) {
  if (strcmp(path, "/dev/i2c-1") == 0) return stand_in(I2C);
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

ssize_t pwrite64(int fd, const void *bytes, size_t length, off64_t offset) {
  if (kind_of(fd) != I2C) {
    ssize_t (*next)(int, const void *, size_t, off64_t) = dlsym(RTLD_NEXT, "pwrite64");
    return next(fd, bytes, length, offset);
  }
  if (devices[fd].address != DISPLAY_ADDRESS) return refuse(EREMOTEIO);
  fprintf(events, "i2c %s ", thread());
  end_with_bytes(bytes, length);
  return length;
}

static int i2c_call(struct device *device, unsigned long call, void *argument) {
  if (call == I2C_SMBUS) return device->address == DISPLAY_ADDRESS ? 0 : refuse(EREMOTEIO);
  if (call != I2C_SLAVE) return refuse(ENOTTY);
  device->address = (unsigned long)argument & 0xffff;
  return 0;
}

static int spi_call(struct device *device, unsigned long call, void *argument) {
  if (call == SPI_IOC_MESSAGE(1)) {
    struct spi_ioc_transfer *transfer = argument;
    if (transfer->len > 2048) return refuse(EMSGSIZE);
    fprintf(events, "spi %s %u %lu %u ", thread(), transfer->speed_hz, device->mode & 3, transfer->cs_change);
    end_with_bytes((void *)(unsigned long)transfer->tx_buf, transfer->len);
    return transfer->len;
  }
  if (call == SPI_IOC_RD_MODE) *(__u8 *)argument = device->mode;
  else if (call == SPI_IOC_WR_MODE) device->mode = *(__u8 *)argument;
  else if (call != SPI_IOC_WR_BITS_PER_WORD && call != SPI_IOC_WR_MAX_SPEED_HZ) return refuse(ENOTTY);
  return 0;
}

static int drive(const struct gpio_v2_line_request *request, __u64 levels, __u64 mask) {
  fprintf(events, "lines %s", thread());
  for (unsigned bit = 0; bit < request->num_lines; bit++) {
    if (mask >> bit & 1) fprintf(events, " %u=%d", request->offsets[bit], (int)(levels >> bit & 1));
  }
  fputc('\n', events);
  return 0;
}

static int request_lines(struct gpio_v2_line_request *request) {
  const struct gpio_v2_line_config_attribute *levels = &request->config.attrs[0];
  if (request->config.flags != GPIO_V2_LINE_FLAG_OUTPUT || request->config.num_attrs != 1) return refuse(EINVAL);
  if (levels->attr.id != GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES) return refuse(EINVAL);
  for (unsigned at = 0; at < request->num_lines; at++) {
    if (request->offsets[at] == HELD_LINE) return refuse(EBUSY);
  }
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
    default:
      return syscall(SYS_ioctl, fd, call, argument);
  }
}
