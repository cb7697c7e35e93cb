/*
 * ipi-slave PORT   answers as address 12 with libmodbus, with the memory of an iPi that has every input module and
 *                  output module 0. Input i05 is on. It prints both output words after each write.
 */
#include <errno.h>
#include <modbus/modbus.h>
#include <stdio.h>

enum { WORDS = 12, I05 = 37 };

int main(int count, char **arguments) {
    modbus_t *line = count == 2 ? modbus_new_rtu(arguments[1], 9600, 'N', 8, 1) : NULL;
    modbus_mapping_t *memory = modbus_mapping_new(16 * WORDS, 0, WORDS, 0);
    uint8_t request[MODBUS_RTU_MAX_ADU_LENGTH];
    int length = line && memory && modbus_set_slave(line, 12) == 0 && modbus_connect(line) == 0 ? 0 : -1;
    if (length == 0) {
        memory->tab_bits[I05] = 1;
        puts("ready");
    }
    while (length >= 0) {
        /* libmodbus keeps bits and words apart; in an iPi they are one memory. */
        for (int word = 0; word < WORDS; word++) {
            memory->tab_registers[word] = modbus_get_byte_from_bits(memory->tab_bits, 16 * word, 8);
        }
        if (length > 0 && request[1] != MODBUS_FC_READ_HOLDING_REGISTERS) {
            printf("%d %d\n", memory->tab_registers[10], memory->tab_registers[11]);
        }
        fflush(stdout);
        length = modbus_receive(line, request);
        if (length > 0 && modbus_reply(line, request, length, memory) < 0) {
            length = -1;
        }
    }
    fprintf(stderr, "ipi-slave: %s\n", modbus_strerror(errno));
    return 1;
}
