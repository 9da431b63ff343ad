// The few calls on i2c-dev and spidev that the transports make.

#include "addon.h"

#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>

// Every I2C job's first number is the address. EBUSY means that a kernel driver holds it.
static int select_address(const Job *job) { return ioctl(job->fd, I2C_SLAVE, (unsigned long)job->numbers[0]); }

static int smbus(const Job *job, uint8_t direction, uint32_t kind, union i2c_smbus_data *data) {
  struct i2c_smbus_ioctl_data call = {.read_write = direction, .command = job->numbers[1], .size = kind, .data = data};
  return select_address(job) < 0 || ioctl(job->fd, I2C_SMBUS, &call) < 0 ? -errno : 0;
}

int i2c_write(const Job *job) {
  if (select_address(job) < 0) return -errno;
  ssize_t written = write(job->fd, job->bytes, job->length);
  return written < 0 ? -errno : written;
}

int i2c_write_block(const Job *job) {
  if (job->length > I2C_SMBUS_BLOCK_MAX) return -EINVAL;
  union i2c_smbus_data data = {.block = {job->length}};
  memcpy(data.block + 1, job->bytes, job->length);
  return smbus(job, I2C_SMBUS_WRITE, I2C_SMBUS_I2C_BLOCK_DATA, &data);
}

int i2c_read_byte(const Job *job) {
  union i2c_smbus_data data = {0};
  int result = smbus(job, I2C_SMBUS_READ, I2C_SMBUS_BYTE_DATA, &data);
  return result < 0 ? result : data.byte;
}

// The mode's other bits say how the board is wired, and stay as the kernel has them.
int spi_set_up(const Job *job) {
  uint8_t mode;
  uint32_t speed_hz = job->numbers[1];
  if (ioctl(job->fd, SPI_IOC_RD_MODE, &mode) < 0) return -errno;
  mode = (mode & ~SPI_MODE_3) | job->numbers[0];
  if (ioctl(job->fd, SPI_IOC_WR_MODE, &mode) < 0) return -errno;
  return ioctl(job->fd, SPI_IOC_WR_MAX_SPEED_HZ, &speed_hz) < 0 ? -errno : 0;
}

int spi_transfer(const Job *job) {
  struct spi_ioc_transfer transfer = {
      .tx_buf = (uintptr_t)job->bytes,
      .len = job->length,
      .speed_hz = job->numbers[0],
      .bits_per_word = 8,
      .cs_change = job->numbers[1],
  };
  return ioctl(job->fd, SPI_IOC_MESSAGE(1), &transfer) < 0 ? -errno : 0;
}
