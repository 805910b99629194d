<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-clockwise">
    <comment>Clockwise positions</comment>
    <comment xml:lang="fr">Positions de Clockwise</comment>
    <comment xml:lang="pt">Posições do Clockwise</comment>
    <sub-class-of type="text/plain"/>
    <magic priority="60">
      <match type="string" offset="0" value="# clockwise "/>
    </magic>
    <glob pattern="*.clockwise"/>
  </mime-type>
</mime-info>
