<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-nestor-dms">
    <comment>Nestor model</comment>
    <sub-class-of type="text/plain"/>
    <icon name="nestor"/>
    <glob pattern="*.dms"/>
  </mime-type>
</mime-info>
