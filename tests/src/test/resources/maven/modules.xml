<packaging>pom</packaging>
<modules>
  <module>api</module>
  <module>service</module>
</modules>
