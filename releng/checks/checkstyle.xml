<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Faults and habits that the compiler lets through. Layout is the formatter's business. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="SuppressWarningsFilter"/>
  <module name="FileLength">
    <property name="max" value="500"/>
  </module>
  <module name="TreeWalker">
    <module name="SuppressWarningsHolder"/>

    <module name="CovariantEquals"/>
    <module name="EqualsHashCode"/>
    <module name="StringLiteralEquality"/>
    <module name="FallThrough"/>
    <module name="DefaultComesLast"/>
    <module name="EmptyStatement"/>
    <module name="EmptyCatchBlock"/>
    <module name="NeedBraces"/>
    <module name="NoFinalizer"/>
    <module name="OneStatementPerLine"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="UnusedLocalVariable"/>
    <module name="MethodLength">
      <property name="max" value="100"/>
    </module>

    <module name="AvoidStarImport"/>
    <module name="IllegalImport">
      <!-- Java has no other way to hear Ctrl-C without shutting down. -->
      <property name="regexp" value="true"/>
      <property name="illegalPkgs" value="^sun\.(?!misc)\w+"/>
      <property name="illegalClasses" value="^sun\.misc\.(?!Signal$).*"/>
    </module>
    <module name="RedundantImport"/>
    <module name="UnusedImports"/>

    <module name="ArrayTypeStyle"/>
    <module name="ModifierOrder"/>
    <module name="OneTopLevelClass"/>
    <module name="OuterTypeFilename"/>
    <module name="UpperEll"/>
    <module name="PackageName"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="MemberName"/>
    <module name="ParameterName"/>
    <module name="LocalVariableName"/>

    <module name="TodoComment">
      <property name="format" value="\b(TODO|FIXME)\b"/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.to(Lower|Upper)Case\(\)|String::to(Lower|Upper)Case"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Pass Locale.ROOT: in Turkish, the capital of i is not I."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.getBytes\(\)"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Name the charset: the default differs between machines."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.printStackTrace\(\)|@Disabled\b"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Report or repair the failure."/>
    </module>
  </module>
</module>
