/*
 * paced-line NEAR FAR NANOSECONDS_PER_BYTE
 *
 * Two pseudo-terminals joined like a half-duplex serial line. A request reaches the far end at once, so the simulator
 * thinks while the request would still be on the wire, and its speed is no part of any measurement. Each byte of the
 * reply reaches the near end no sooner than on a real line.
 *
 * For each line on standard input it prints, and then forgets: the times of the first and the last byte, the number of
 * bytes, and the number of requests. It ends with its input.
 */
#define _GNU_SOURCE
#include <poll.h>
#include <pty.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <time.h>
#include <unistd.h>

/* A UART hands over what it has received when its buffer holds this much, or the line goes quiet. */
enum { UART_BUFFER = 8, SECOND = 1000000000 };

/* A sleep ends late and a real line is never late, so these last nanoseconds before a delivery are waited awake. */
enum { OVERSLEEP = 60000 };

static void require(int holds, const char *what) {
    if (!holds) {
        perror(what);
        exit(1);
    }
}

static long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (long long) time.tv_sec * SECOND + time.tv_nsec;
}

/* The other end stays open here, so that its users may come and go. */
static int terminal(const char *link) {
    struct termios raw = {.c_cflag = CREAD | B9600};
    int master, slave;
    cfmakeraw(&raw);
    require(openpty(&master, &slave, NULL, &raw, NULL) == 0 && symlink(ttyname(slave), link) == 0, link);
    return master;
}

int main(int count, char **arguments) {
    require(count == 4, "paced-line NEAR FAR NANOSECONDS_PER_BYTE");
    prctl(PR_SET_TIMERSLACK, 1);
    int near = terminal(arguments[1]), far = terminal(arguments[2]);
    long long byte_time = atoll(arguments[3]), line_free = 0, first = 0, last = 0, bytes = 0, requests = 0;
    unsigned char request[4096], piece[UART_BUFFER];
    ssize_t piece_length = 0;
    int replied = 1;

    for (;;) {
        long long left = line_free - now();
        if (piece_length > 0 && left <= 0) {
            require(write(near, piece, piece_length) == piece_length, "near end");
            piece_length = 0;
            last = now();
        }
        struct pollfd ends[] = {{near, POLLIN, 0}, {piece_length > 0 ? -1 : far, POLLIN, 0}, {STDIN_FILENO, POLLIN, 0}};
        long long nap = left > OVERSLEEP ? left - OVERSLEEP : 0;
        struct timespec until_due = {nap / SECOND, nap % SECOND};
        ppoll(ends, 3, piece_length > 0 ? &until_due : NULL, NULL);

        if (ends[0].revents) {
            long long arrival = now();
            ssize_t length = read(near, request, sizeof request);
            require(length > 0 && write(far, request, length) == length, "far end");
            first = first ? first : arrival;
            line_free = (arrival > line_free ? arrival : line_free) + length * byte_time;
            bytes += length;
            requests += replied;
            replied = 0;
        }
        if (ends[1].revents) {
            piece_length = read(far, piece, sizeof piece);
            require(piece_length > 0, "far end");
            line_free += piece_length * byte_time;
            /* After a real pause the timetable starts anew, or the rest of the reply would come in a burst. */
            if (now() - line_free > UART_BUFFER * byte_time) {
                line_free = now();
            }
            bytes += piece_length;
            replied = 1;
        }
        if (ends[2].revents) {
            if (read(STDIN_FILENO, request, sizeof request) <= 0) {
                return 0;
            }
            dprintf(STDOUT_FILENO, "%lld %lld %lld %lld\n", first, last, bytes, requests);
            first = last = bytes = requests = 0;
        }
    }
}
