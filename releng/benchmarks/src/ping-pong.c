/* ping-pong PORT COUNT: sends one byte at a time and waits for its echo, with as little work as a program can. */
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

int main(int count, char **arguments) {
    int port = count == 3 ? open(arguments[1], O_RDWR | O_NOCTTY) : -1;
    char byte = 1;
    for (int left = port < 0 ? 0 : atoi(arguments[2]); left > 0; left--) {
        if (write(port, &byte, 1) != 1 || read(port, &byte, 1) != 1) {
            return 1;
        }
    }
    return port < 0;
}
