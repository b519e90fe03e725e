<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.packwright</groupId>
    <artifactId>org.packwright.backend.natives.fragment</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../org.packwright.backend.natives/fragment</relativePath>
  </parent>
  <artifactId>org.packwright.backend.natives.macosx.x86_64</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <fragment.os>macosx</fragment.os>
    <fragment.ws>cocoa</fragment.ws>
    <fragment.arch>x86_64</fragment.arch>
    <ortools.platform>darwin-x86-64</ortools.platform>
    <ortools.libraries>*/libClp.1.dylib,*/libCoinUtils.2.dylib,*/libOsi.0.dylib,*/libhighs.1.dylib,*/libscip.10.0.dylib,*/libz.1.dylib</ortools.libraries>
  </properties>
</project>
