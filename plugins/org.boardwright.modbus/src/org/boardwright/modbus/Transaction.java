package org.boardwright.modbus;

import org.boardwright.core.driver.ReplyFormat;

/** One call in one framing: the bytes to send, and how to cut its answer from the line. It does no I/O. */
interface Transaction extends ReplyFormat<Answer> {
    byte[] request();
}
