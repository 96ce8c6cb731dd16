<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence"
             xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
             xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_0.xsd"
             version="3.0">
  <persistence-unit name="querymark">
    <jta-data-source>java:jboss/datasources/Querymark</jta-data-source>
    <!-- Several nodes may share the database, so none may cache its rows. -->
    <shared-cache-mode>NONE</shared-cache-mode>
    <properties>
      <property name="hibernate.physical_naming_strategy"
                value="org.hibernate.boot.model.naming.CamelCaseToUnderscoresNamingStrategy"/>
      <property name="hibernate.jpa.compliance.query" value="false"/>
      <property name="hibernate.integration.envers.enabled" value="false"/>
      <property name="hibernate.default_batch_fetch_size" value="200"/>
      <property name="hibernate.jdbc.batch_size" value="100"/>
      <property name="hibernate.order_updates" value="true"/>
      <!-- No association is lazy, so the entities need no enhancing at deployment. -->
      <property name="jboss.as.jpa.classtransformer" value="false"/>
    </properties>
  </persistence-unit>
</persistence>
