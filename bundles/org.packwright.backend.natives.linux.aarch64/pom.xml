<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.packwright</groupId>
    <artifactId>org.packwright.backend.natives.fragment</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../org.packwright.backend.natives/fragment</relativePath>
  </parent>
  <artifactId>org.packwright.backend.natives.linux.aarch64</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <fragment.os>linux</fragment.os>
    <fragment.ws>gtk</fragment.ws>
    <fragment.arch>aarch64</fragment.arch>
    <ortools.platform>linux-aarch64</ortools.platform>
    <ortools.libraries>*/libClp.so.1,*/libCoinUtils.so.2,*/libOsi.so.0,*/libhighs.so.1,*/libscip.so.10.0,*/libz.so.1</ortools.libraries>
  </properties>
</project>
