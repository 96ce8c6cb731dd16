<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd"
         version="6.0">
  <display-name>Querymark</display-name>
  <request-character-encoding>UTF-8</request-character-encoding>

  <context-param>
    <param-name>jakarta.faces.AUTOMATIC_EXTENSIONLESS_MAPPING</param-name>
    <param-value>true</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_LIBRARIES</param-name>
    <param-value>/WEB-INF/querymark.taglib.xml</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_SKIP_COMMENTS</param-name>
    <param-value>true</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_REFRESH_PERIOD</param-name>
    <param-value>${querymark.page.refresh:-1}</param-value>
  </context-param>
  <!-- A refusal while a page is written can only become an error page if nothing has been sent yet. -->
  <context-param>
    <param-name>jakarta.faces.FACELETS_BUFFER_SIZE</param-name>
    <param-value>65536</param-value>
  </context-param>
  <!-- The pages that one login can have open; as many as Mojarra keeps view-scoped beans for. -->
  <context-param>
    <param-name>com.sun.faces.numberOfLogicalViews</param-name>
    <param-value>25</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.THEME</param-name>
    <param-value>saga-blue</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.CSP</param-name>
    <param-value>true</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.CSP_POLICY</param-name>
    <param-value>default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; script-src 'self'</param-value>
  </context-param>

  <filter>
    <filter-name>timer</filter-name>
    <filter-class>org.querymark.web.monitoring.RequestTimer</filter-class>
  </filter>
  <filter>
    <filter-name>browser-policy</filter-name>
    <filter-class>org.querymark.web.access.BrowserPolicyFilter</filter-class>
  </filter>
  <filter>
    <filter-name>login</filter-name>
    <filter-class>org.querymark.web.access.LoginFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>timer</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>
  <filter-mapping>
    <filter-name>browser-policy</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>
  <filter-mapping>
    <filter-name>login</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>

  <servlet>
    <servlet-name>faces</servlet-name>
    <servlet-class>jakarta.faces.webapp.FacesServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
    <multipart-config>
      <max-request-size>104857600</max-request-size>
      <file-size-threshold>1048576</file-size-threshold>
    </multipart-config>
  </servlet>
  <servlet-mapping>
    <servlet-name>faces</servlet-name>
    <url-pattern>*.xhtml</url-pattern>
  </servlet-mapping>

  <!-- The server adds SameSite to every cookie, and Secure where the request came over TLS.
       The timeout is for visitors who have not logged in; LoginSession sets a longer one. -->
  <session-config>
    <session-timeout>15</session-timeout>
    <cookie-config>
      <name>querymark</name>
      <http-only>true</http-only>
    </cookie-config>
    <tracking-mode>COOKIE</tracking-mode>
  </session-config>

  <error-page>
    <location>/WEB-INF/error.xhtml</location>
  </error-page>
</web-app>
