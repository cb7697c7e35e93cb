/*
 * replay-master PORT FILE   sends the requests in the file with libmodbus at 9600 baud, each once the last is answered.
 *                           A line of the file is a request in hexadecimal, without its CRC.
 */
#include <errno.h>
#include <modbus/modbus.h>
#include <stdio.h>

int main(int count, char **arguments) {
    modbus_t *line = count == 3 ? modbus_new_rtu(arguments[1], 9600, 'N', 8, 1) : NULL;
    FILE *requests = line ? fopen(arguments[2], "r") : NULL;
    char text[2 * MODBUS_RTU_MAX_ADU_LENGTH + 2];
    int good = requests && modbus_connect(line) == 0;
    while (good && fgets(text, sizeof text, requests)) {
        uint8_t frame[MODBUS_RTU_MAX_ADU_LENGTH] = {0};
        int length = 0;
        while (length < MODBUS_RTU_MAX_ADU_LENGTH && sscanf(text + 2 * length, "%2hhx", &frame[length]) == 1) {
            length++;
        }
        good = modbus_set_slave(line, frame[0]) == 0 && modbus_send_raw_request(line, frame, length) > 0
               && modbus_receive_confirmation(line, frame) > 0;
    }
    if (!good) {
        fprintf(stderr, "replay-master: %s\n", modbus_strerror(errno));
    }
    return !good;
}
