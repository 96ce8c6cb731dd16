<?xml version="1.0" encoding="UTF-8"?>
<!--
  WildFly with only the subsystems that Querymark uses. It opens one port, for HTTP: there is no management
  interface and no remoting. The QUERYMARK_ variables come from the environment, so that no password is on a
  command line or in this file.
-->
<server xmlns="urn:jboss:domain:community:20.0">
  <extensions>
    <extension module="org.jboss.as.connector"/>
    <extension module="org.jboss.as.deployment-scanner"/>
    <extension module="org.jboss.as.ee"/>
    <extension module="org.jboss.as.ejb3"/>
    <extension module="org.jboss.as.jaxrs"/>
    <extension module="org.jboss.as.jpa"/>
    <extension module="org.jboss.as.jsf"/>
    <extension module="org.jboss.as.logging"/>
    <extension module="org.jboss.as.naming"/>
    <extension module="org.jboss.as.transactions"/>
    <extension module="org.jboss.as.weld"/>
    <extension module="org.wildfly.extension.bean-validation"/>
    <extension module="org.wildfly.extension.elytron"/>
    <extension module="org.wildfly.extension.io"/>
    <extension module="org.wildfly.extension.request-controller"/>
    <extension module="org.wildfly.extension.undertow"/>
  </extensions>
  <profile>
    <subsystem xmlns="urn:jboss:domain:logging:8.0">
      <size-rotating-file-handler name="FILE" autoflush="true">
        <formatter>
          <named-formatter name="PATTERN"/>
        </formatter>
        <file relative-to="jboss.server.log.dir" path="server.log"/>
        <rotate-size value="20m"/>
        <max-backup-index value="5"/>
        <append value="true"/>
      </size-rotating-file-handler>
      <logger category="com.arjuna">
        <level name="WARN"/>
      </logger>
      <logger category="org.jboss.as.ejb3.deployment">
        <level name="WARN"/>
      </logger>
      <!-- It warns of every refusal, which is no fault. Real failures are logged once, by the application. -->
      <logger category="jakarta.enterprise.resource.webcontainer.faces.lifecycle">
        <level name="ERROR"/>
      </logger>
      <root-logger>
        <level name="INFO"/>
        <handlers>
          <handler name="FILE"/>
        </handlers>
      </root-logger>
      <formatter name="PATTERN">
        <pattern-formatter pattern="%d{yyyy-MM-dd HH:mm:ss,SSS} %-5p [%c] (%t) %s%e%n"/>
      </formatter>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:bean-validation:1.0"/>
    <subsystem xmlns="urn:jboss:domain:datasources:7.2">
      <datasources>
        <datasource jndi-name="java:jboss/datasources/Querymark" pool-name="records" use-ccm="false">
          <connection-url>${env.QUERYMARK_RECORDS_URL}</connection-url>
          <driver>postgresql.jar</driver>
          <pool>
            <min-pool-size>2</min-pool-size>
            <max-pool-size>${env.QUERYMARK_RECORDS_CONNECTIONS:30}</max-pool-size>
            <flush-strategy>IdleConnections</flush-strategy>
          </pool>
          <security user-name="${env.QUERYMARK_RECORDS_USER}" password="${env.QUERYMARK_RECORDS_PASSWORD}"/>
          <!-- Connections that a restart of PostgreSQL has broken are replaced before anyone gets them. -->
          <validation>
            <valid-connection-checker class-name="org.jboss.jca.adapters.jdbc.extensions.postgres.PostgreSQLValidConnectionChecker"/>
            <validate-on-match>true</validate-on-match>
            <exception-sorter class-name="org.jboss.jca.adapters.jdbc.extensions.postgres.PostgreSQLExceptionSorter"/>
          </validation>
        </datasource>
      </datasources>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:deployment-scanner:2.0">
      <!-- An interval of 0 scans once, at the start. -->
      <deployment-scanner path="deployments" relative-to="jboss.server.base.dir" scan-interval="${querymark.scan.interval:0}"/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:ee:6.0">
      <spec-descriptor-property-replacement>true</spec-descriptor-property-replacement>
      <concurrent>
        <context-services>
          <context-service name="default" jndi-name="java:jboss/ee/concurrency/context/default"/>
        </context-services>
        <managed-thread-factories>
          <managed-thread-factory name="default" jndi-name="java:jboss/ee/concurrency/factory/default" context-service="default"/>
        </managed-thread-factories>
        <managed-executor-services>
          <managed-executor-service name="default" jndi-name="java:jboss/ee/concurrency/executor/default" context-service="default"/>
        </managed-executor-services>
        <managed-scheduled-executor-services>
          <managed-scheduled-executor-service name="default" jndi-name="java:jboss/ee/concurrency/scheduler/default" context-service="default"/>
        </managed-scheduled-executor-services>
      </concurrent>
      <default-bindings context-service="java:jboss/ee/concurrency/context/default"
                        datasource="java:jboss/datasources/Querymark"
                        managed-executor-service="java:jboss/ee/concurrency/executor/default"
                        managed-scheduled-executor-service="java:jboss/ee/concurrency/scheduler/default"
                        managed-thread-factory="java:jboss/ee/concurrency/factory/default"/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:ejb3:10.0">
      <session-bean>
        <stateless>
          <bean-instance-pool-ref pool-name="stateless"/>
        </stateless>
        <singleton default-access-timeout="60000"/>
      </session-bean>
      <pools>
        <bean-instance-pools>
          <strict-max-pool name="stateless" max-pool-size="128"/>
        </bean-instance-pools>
      </pools>
      <async thread-pool-name="default"/>
      <timer-service thread-pool-name="default" default-data-store="timers">
        <data-stores>
          <file-data-store name="timers" path="timers" relative-to="jboss.server.data.dir"/>
        </data-stores>
      </timer-service>
      <thread-pools>
        <thread-pool name="default">
          <max-threads count="4"/>
        </thread-pool>
      </thread-pools>
    </subsystem>
    <subsystem xmlns="urn:wildfly:elytron:community:18.0"/>
    <subsystem xmlns="urn:jboss:domain:io:4.0" default-worker="default">
      <worker name="default" task-max-threads="64"/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:jaxrs:5.0"/>
    <subsystem xmlns="urn:jboss:domain:jca:6.0">
      <archive-validation enabled="false"/>
      <bean-validation enabled="false"/>
      <default-workmanager>
        <short-running-threads>
          <queue-length count="10"/>
          <max-threads count="10"/>
        </short-running-threads>
      </default-workmanager>
      <cached-connection-manager/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:jpa:1.1">
      <jpa/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:jsf:1.1"/>
    <subsystem xmlns="urn:jboss:domain:naming:2.0"/>
    <subsystem xmlns="urn:jboss:domain:request-controller:1.0"/>
    <subsystem xmlns="urn:jboss:domain:transactions:6.0">
      <core-environment node-identifier="querymark">
        <process-id>
          <uuid/>
        </process-id>
      </core-environment>
      <recovery-environment socket-binding="transaction-recovery" status-socket-binding="transaction-status"/>
      <object-store path="transactions" relative-to="jboss.server.data.dir"/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:undertow:community:14.0" default-virtual-host="default-host"
               default-servlet-container="default" default-server="default-server">
      <byte-buffer-pool name="default"/>
      <buffer-cache name="default"/>
      <server name="default-server">
        <!-- X-Forwarded- headers can be forged, so they count only behind a proxy that sets them. -->
        <http-listener name="default" socket-binding="http" max-post-size="104857600" max-parameters="5000"
                       proxy-address-forwarding="${env.QUERYMARK_BEHIND_PROXY:false}"/>
        <host name="default-host">
          <filter-ref name="cookies"/>
          <filter-ref name="gzip" predicate="regex(pattern='\.(js|css)(\.xhtml)?$', value='%R')"/>
        </host>
      </server>
      <servlet-container name="default" default-encoding="UTF-8" stack-trace-on-error="none">
        <jsp-config/>
      </servlet-container>
      <filters>
        <gzip name="gzip"/>
        <expression-filter name="cookies" expression="samesite-cookie(mode=Lax); secure-cookie"/>
      </filters>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:weld:5.0"/>
  </profile>
  <interfaces>
    <interface name="public">
      <inet-address value="${jboss.bind.address:127.0.0.1}"/>
    </interface>
  </interfaces>
  <socket-binding-group name="sockets" default-interface="public">
    <socket-binding name="http" port="${jboss.http.port:8080}"/>
    <!-- The transaction manager wants these named; it opens neither. -->
    <socket-binding name="transaction-recovery" port="4712"/>
    <socket-binding name="transaction-status" port="4713"/>
  </socket-binding-group>
</server>
