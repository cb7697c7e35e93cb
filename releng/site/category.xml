<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.boardwright.feature">
    <category name="boardwright"/>
  </feature>
  <category-def name="boardwright" label="Boardwright"/>
</site>
