package org.boardwright.dsl.starter;

import org.boardwright.model.boards.Family;

/** A small, valid and commented file for each family. None sets an output or a thermostat. */
final class FirstBoards {
    private static final String OPENING = """
            // All .boards files in this folder and below it form one project.
            // Check it with 'boardwright validate'. Try it without hardware with 'boardwright download --simulate'.

            // A bus is one serial line. 'boardwright ports' lists this machine's ports.
            bus line1 {
                port "/dev/ttyUSB0" // On Windows, such as "COM3".
            """;

    private static final String IPC52 = """
                line rs485
                baud 19200
            }

            ipc52 card1 on line1 {
                address 129 // 128 to 255, and different for each card on the bus.
                unit celsius
                checksum on

                // Channels 0 to 7 take resistance thermometers, 8 to 15 thermocouples and millivolts,
                // 16 to 23 voltage and current. A channel that is left out is off.
                channel 0 room pt100
                channel 8 oven tc_k
                channel 16 pressure current_4_20 scale 0 to 10 "bar"

                // To let the card switch a heater, take the slashes off these two lines:
                // pb_lines thermostat
                // thermostat 0 follows oven setpoint 180 °C hysteresis 5 °C
            }
            """;

    private static final String TEMP12 = """
            }

            // These settings are entered in the vendor's program: 'boardwright plan' lists the steps.
            temp12 module1 on line1 {
                storage eeprom

                // The pins are B0 to B5 and C0 to C5; only the C pins have an ADC. A label has up to six characters.
                pin B0 door input label "DOOR"
                pin C0 room ds18b20 high 40 label "ROOM"

                // To switch a pin when a limit is passed, take the slashes off this line:
                // pin B1 fan alarm when room high label "FAN"
            }
            """;

    private static final String IO485 = """
                line rs485
                baud 9600
            }

            // The address, the watchdog and the filters are entered on the keypad: 'boardwright plan' lists the steps.
            io485 station1 on line1 {
                address 1 // 0 to 127, and different for each board on the bus.
                input_filter 40 ms

                input 1 tank_full
                analog_in 1 level current_4_20 scale 0 to 2.5 "m"

                // With 'on' or 'off' after its name, a download with --outputs switches the relay.
                relay 1 pump
            }
            """;

    private static final String IPI = """
                baud 9600
                parity even
            }

            // The speed, the parity and the address are entered in iPiLOG: 'boardwright plan' lists the steps.
            ipi unit1 on line1 {
                address 1 // 1 to 255.

                // i80 is input 0 of the base unit. For i00 to i07, add 'input_modules 0'.
                input i80 start_button

                // With 'on' or 'off' after its name, a download with --outputs switches the output.
                output o80 ready_lamp
            }
            """;

    private static final String IP01 = """
            }

            ip01 panel1 on line1 {
                dots software
                input 2 call_button

                // A download with --outputs writes the rows. To show a number, take the slashes off this line:
                // top "20.0"
            }
            """;

    private FirstBoards() {}

    static String text(Family family) {
        return OPENING
                + switch (family) {
                    case IPC52 -> IPC52;
                    case TEMP12 -> TEMP12;
                    case IO485 -> IO485;
                    case IPI -> IPI;
                    case IP01 -> IP01;
                };
    }
}
