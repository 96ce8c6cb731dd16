<?xml version="1.0" encoding="UTF-8"?>
<jboss-deployment-structure xmlns="urn:jboss:deployment-structure:1.3">
  <deployment>
    <!-- WildFly's Jackson would hide the newer one in the WAR. -->
    <exclusions>
      <module name="org.jboss.resteasy.resteasy-jackson2-provider"/>
      <module name="com.fasterxml.jackson.core.jackson-annotations"/>
      <module name="com.fasterxml.jackson.core.jackson-core"/>
      <module name="com.fasterxml.jackson.core.jackson-databind"/>
      <module name="com.fasterxml.jackson.datatype.jackson-datatype-jdk8"/>
      <module name="com.fasterxml.jackson.datatype.jackson-datatype-jsr310"/>
      <module name="com.fasterxml.jackson.jakarta.jackson-jakarta-json-provider"/>
    </exclusions>
    <!-- Libraries in the WAR use these parts of the JDK. -->
    <dependencies>
      <module name="jdk.net"/>
      <module name="jdk.unsupported"/>
    </dependencies>
  </deployment>
</jboss-deployment-structure>
