/* Preloaded, it makes a pseudo-terminal answer as Linux's USB serial driver answers a user who is not root, and prints
   each change. With RS485 in the environment, the driver has an RS-485 mode. */
#define _GNU_SOURCE
#include <errno.h>
#include <linux/serial.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <unistd.h>

static struct serial_struct serial = {.close_delay = 50, .closing_wait = 3000};
static struct serial_rs485 rs485 = {.flags = SER_RS485_RTS_AFTER_SEND, .delay_rts_after_send = 7};

static int fail(int code) {
    errno = code;
    return -1;
}

int ioctl(int handle, unsigned long request, ...) {
    va_list rest;
    va_start(rest, request);
    void *argument = va_arg(rest, void *);
    va_end(rest);
    struct serial_struct *asked = argument;
    switch (request) {
    case TIOCGSERIAL:
        *asked = serial;
        return 0;
    case TIOCSSERIAL:
        if (asked->close_delay != serial.close_delay || asked->closing_wait != serial.closing_wait) {
            dprintf(1, "refused\n");
            return fail(EPERM);
        }
        serial.flags = asked->flags;
        dprintf(1, "timer %d ms\n", serial.flags & ASYNC_LOW_LATENCY ? 1 : 16);
        return 0;
    case TIOCGRS485:
        if (!getenv("RS485")) return fail(ENOTTY);
        *(struct serial_rs485 *) argument = rs485;
        return 0;
    case TIOCSRS485:
        if (!getenv("RS485")) return fail(ENOTTY);
        rs485 = *(struct serial_rs485 *) argument;
        dprintf(1, "rs485 flags %u, delay %u\n", rs485.flags, rs485.delay_rts_after_send);
        return 0;
    default:
        return syscall(SYS_ioctl, handle, request, argument);
    }
}
