"""pymodbus-slave.py tcp | ascii PORT

Answers as address 12 with pymodbus. Holding and input register N hold N, up to 299, except for the words of an iPi:
0 to 18 hold 0, but input i05 is on. As in an iPi, the coils are the holding registers' bits. It prints its port once
it is ready.
"""
import asyncio
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer
from pymodbus.transaction import ModbusAsciiFramer

words = ModbusSequentialDataBlock(0, [0, 0, 0x20] + [0] * 16 + list(range(19, 300)))


class Bits(ModbusSequentialDataBlock):
    def getValues(self, address, count=1):
        return [bool(words.values[at // 16] >> at % 16 & 1) for at in range(address, address + count)]

    def setValues(self, address, values):
        for at, on in enumerate(values, address):
            words.values[at // 16] = words.values[at // 16] & ~(1 << at % 16) | on << at % 16


async def serve():
    bits = Bits(0, [0] * 16 * 300)
    slave = ModbusSlaveContext(co=bits, di=bits, hr=words, ir=words, zero_mode=True)
    context = ModbusServerContext({12: slave}, single=False)
    if sys.argv[1] == "tcp":
        server = ModbusTcpServer(context, address=("127.0.0.1", 0))
        serving = asyncio.create_task(server.serve_forever())
        while server.server is None:
            await asyncio.sleep(0.01)
        print("modbus-tcp://127.0.0.1:%d" % server.server.sockets[0].getsockname()[1], flush=True)
        await serving
    else:
        server = ModbusSerialServer(context, ModbusAsciiFramer, port=sys.argv[2], baudrate=9600)
        await server.start()
        await asyncio.sleep(0)
        print(sys.argv[2], flush=True)
        await asyncio.Event().wait()


asyncio.run(serve())
