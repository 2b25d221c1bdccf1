<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
  "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout belongs to Spotless. These rules catch faults, and files that have outgrown one job. -->
<module name="Checker">
  <property name="fileExtensions" value="java" />
  <module name="FileLength">
    <property name="max" value="500" />
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport" />
    <module name="UnusedImports" />
    <module name="RedundantImport" />
    <module name="IllegalImport" />
    <module name="NeedBraces" />
    <module name="EmptyStatement" />
    <module name="EmptyCatchBlock" />
    <module name="EqualsHashCode" />
    <module name="StringLiteralEquality" />
    <module name="SimplifyBooleanExpression" />
    <module name="SimplifyBooleanReturn" />
    <module name="FallThrough" />
    <module name="OneTopLevelClass" />
    <module name="OuterTypeFilename" />
    <module name="ModifierOrder" />
    <module name="UnusedLocalVariable" />
    <module name="UpperEll" />
    <module name="ArrayTypeStyle" />
    <module name="TypeName" />
    <module name="MethodName" />
    <module name="MemberName" />
    <module name="ConstantName" />
    <module name="PackageName" />
    <module name="MethodLength">
      <property name="max" value="90" />
    </module>
    <module name="TodoComment">
      <property name="format" value="TODO|FIXME" />
    </module>
  </module>
</module>
