<?xml version="1.0" encoding="UTF-8"?>
<!-- Each kbase is a rule set that a jurisdiction can name. Its packages are folders under rules/. -->
<kmodule xmlns="http://www.drools.org/xsd/kmodule">
  <kbase name="common" packages="common"/>
  <kbase name="datasheet" includes="common" packages="datasheet"/>
  <kbase name="code" includes="common" packages="code"/>
  <kbase name="nec" includes="code" packages="nec"/>
  <kbase name="iec" includes="code" packages="iec"/>
  <kbase name="vde" includes="iec" packages="vde"/>
</kmodule>
