<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Each <driver class="…"/> names an org.boardwright.core.driver.Driver. -->
  <extension-point id="drivers" name="Board Drivers"/>
</plugin>
