<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee"
              xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
              xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facesconfig_4_0.xsd"
              version="4.0">
  <application>
    <el-resolver>org.querymark.web.RecordResolver</el-resolver>
    <message-bundle>org.querymark.web.validation</message-bundle>
    <locale-config>
      <default-locale>en</default-locale>
    </locale-config>
  </application>
  <converter>
    <converter-for-class>java.math.BigDecimal</converter-for-class>
    <converter-class>org.querymark.web.DecimalConverter</converter-class>
  </converter>
  <factory>
    <exception-handler-factory>org.querymark.web.access.RefusalHandler$Factory</exception-handler-factory>
  </factory>
</faces-config>
