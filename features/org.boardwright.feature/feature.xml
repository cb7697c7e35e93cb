<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.boardwright.feature" label="Boardwright" version="0.1.0.qualifier" provider-name="Boardwright">
  <description>Edit, validate and download the configurations of serial I/O boards.</description>
  <plugin id="org.boardwright.model" version="0.0.0"/>
  <plugin id="org.boardwright.dsl" version="0.0.0"/>
  <plugin id="org.boardwright.dsl.edit" version="0.0.0"/>
  <plugin id="org.boardwright.dsl.ide" version="0.0.0"/>
  <plugin id="org.boardwright.link" version="0.0.0"/>
  <plugin id="org.boardwright.core" version="0.0.0"/>
  <plugin id="org.boardwright.tables" version="0.0.0"/>
  <plugin id="org.boardwright.forms" version="0.0.0"/>
  <plugin id="org.boardwright.modbus" version="0.0.0"/>
  <plugin id="org.boardwright.driver.ipc52" version="0.0.0"/>
  <plugin id="org.boardwright.driver.temp12" version="0.0.0"/>
  <plugin id="org.boardwright.driver.io485" version="0.0.0"/>
  <plugin id="org.boardwright.driver.ipi" version="0.0.0"/>
  <plugin id="org.boardwright.driver.modbus" version="0.0.0"/>
  <plugin id="org.boardwright.driver.ip01" version="0.0.0"/>
  <plugin id="org.boardwright.ui" version="0.0.0"/>
  <plugin id="org.boardwright.ui.site" version="0.0.0"/>
  <!-- Needed at run time, but only optionally imported. -->
  <plugin id="slf4j.nop" version="0.0.0"/>
  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="stax2-api" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="wrapped.aopalliance" version="0.0.0"/>
  <plugin id="wrapped.opczip" version="0.0.0"/>
</feature>
