/*
 * modbus-peer slave PORT                          answers as address 1, with 19 words
 * modbus-peer master PORT POLLS FIRST:COUNT...    reads these words so many times, as fast as libmodbus can
 */
#include <errno.h>
#include <modbus/modbus.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WORDS = 19 };

static void require(int holds) {
    if (!holds) {
        fprintf(stderr, "modbus-peer: %s\n", modbus_strerror(errno));
        exit(1);
    }
}

static void serve(modbus_t *line) {
    modbus_mapping_t *memory = modbus_mapping_new(16 * WORDS, 16 * WORDS, WORDS, WORDS);
    uint8_t request[MODBUS_RTU_MAX_ADU_LENGTH];
    puts("ready");
    fflush(stdout);
    for (;;) {
        int length = modbus_receive(line, request);
        require(length >= 0 && modbus_reply(line, request, length, memory) >= 0);
    }
}

int main(int count, char **arguments) {
    require(count >= 3);
    modbus_t *line = modbus_new_rtu(arguments[2], 9600, 'N', 8, 1);
    require(line && modbus_set_slave(line, 1) == 0 && modbus_connect(line) == 0);
    if (strcmp(arguments[1], "slave") == 0) {
        serve(line);
    }
    for (int polls = count > 3 ? atoi(arguments[3]) : 0; polls > 0; polls--) {
        for (int index = 4; index < count; index++) {
            uint16_t words[WORDS];
            int first, length;
            require(sscanf(arguments[index], "%d:%d", &first, &length) == 2 && length <= WORDS);
            require(modbus_read_registers(line, first, length, words) == length);
        }
    }
    modbus_close(line);
    return 0;
}
