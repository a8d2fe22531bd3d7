<configuration>
  <!-- Standard output is for what commands print. A line break in a message cannot forge a line. -->
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %-5level %logger{0}%replace( [%X{requestId}]){' \[\]', ''}: %replace(%msg){'\p{Cntrl}', ' '}%n%replace(%ex){'\n(?!\t|Caused by: |$)', ' '}%nopex</pattern>
    </encoder>
  </appender>
  <logger name="dev.dashboards" level="INFO"/>
  <logger name="com.zaxxer.hikari" level="ERROR"/>
  <logger name="org.flywaydb" level="OFF"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
