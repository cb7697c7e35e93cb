<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.boardwright.core.drivers">
    <driver class="org.boardwright.driver.modbus.ModbusDriver"/>
  </extension>
</plugin>
