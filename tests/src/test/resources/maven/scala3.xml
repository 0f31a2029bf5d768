<properties>
  <scala.version>3.3.7</scala.version>
  <scala.binary.version>3</scala.binary.version>
</properties>
