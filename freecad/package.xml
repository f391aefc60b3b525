<?xml version="1.0" encoding="UTF-8"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>drawcheck</name>
  <description>Checks TechDraw pages against GOST standards. Needs the drawcheck program.</description>
  <version>0.1.0</version>
  <icon>drawcheck.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <content>
    <workbench>
      <name>drawcheck</name>
      <subdirectory>./</subdirectory>
    </workbench>
  </content>
</package>
