<Configuration>
  <Appenders>
    <RollingFile name="file" fileName="logs/app.log" filePattern="logs/app-%i.log.huffman-max">
      <PatternLayout pattern="%d %-5p [%t] %c - %m%n"/>
      <SizeBasedTriggeringPolicy size="10 MB"/>
      <DefaultRolloverStrategy max="30"/>
    </RollingFile>
  </Appenders>
  <Loggers>
    <Root level="info"><AppenderRef ref="file"/></Root>
  </Loggers>
</Configuration>
