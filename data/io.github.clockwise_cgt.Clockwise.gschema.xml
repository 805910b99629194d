<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <!-- In the order of CwFigureKind and CwFormat -->
  <enum id="io.github.clockwise_cgt.Clockwise.Figure">
    <value nick="both" value="0"/>
    <value nick="tree" value="1"/>
    <value nick="dominoes" value="2"/>
    <value nick="decomposition" value="3"/>
    <value nick="options" value="4"/>
    <value nick="normalization" value="5"/>
    <value nick="working" value="6"/>
    <value nick="bijection" value="7"/>
  </enum>
  <enum id="io.github.clockwise_cgt.Clockwise.Format">
    <value nick="png" value="0"/>
    <value nick="svg" value="1"/>
    <value nick="pdf" value="2"/>
    <value nick="tex" value="3"/>
  </enum>
  <enum id="io.github.clockwise_cgt.Clockwise.Size">
    <value nick="automatic" value="0"/>
    <value nick="article" value="1"/>
    <value nick="column" value="2"/>
    <value nick="slide" value="3"/>
    <value nick="scale" value="4"/>
  </enum>
  <schema id="io.github.clockwise_cgt.Clockwise" path="/io/github/clockwise_cgt/Clockwise/">
    <key name="window-size" type="(ii)">
      <default>(1280, 800)</default>
      <summary>Width and height of a new window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether a new window is maximized</summary>
    </key>
    <key name="shows-intro" type="b">
      <default>true</default>
      <summary>Whether windows have the line that says what the game is</summary>
    </key>
    <key name="course-page" type="u">
      <default>0</default>
      <summary>The page of the course that was last seen, counted from 0</summary>
    </key>
    <key name="patterns" type="b">
      <default>false</default>
      <summary>Whether red is drawn hollow and green dashed</summary>
    </key>
    <key name="colour-scheme" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>'system'</default>
      <summary>Whether the window is light or dark</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>URIs of recent files, newest first</summary>
    </key>
    <key name="export-figure" enum="io.github.clockwise_cgt.Clockwise.Figure">
      <default>'both'</default>
      <summary>Kind of figure to export</summary>
    </key>
    <key name="export-format" enum="io.github.clockwise_cgt.Clockwise.Format">
      <default>'png'</default>
      <summary>Format to export</summary>
    </key>
    <key name="export-size" enum="io.github.clockwise_cgt.Clockwise.Size">
      <default>'automatic'</default>
      <summary>What exported figures are laid out for</summary>
    </key>
    <key name="export-scale" type="d">
      <range min="0.01" max="16"/>
      <default>1.0</default>
      <summary>Scale of exported figures</summary>
    </key>
    <key name="export-numbers" type="b">
      <default>true</default>
      <summary>Whether figures number their edges</summary>
    </key>
    <key name="export-value" type="b">
      <default>true</default>
      <summary>Whether figures show the value</summary>
    </key>
    <key name="export-decomposition" type="b">
      <default>true</default>
      <summary>Whether figures show the decomposition</summary>
    </key>
    <key name="export-sentences" type="b">
      <default>false</default>
      <summary>Whether a working gives its reasons in words</summary>
    </key>
    <key name="export-transparent" type="b">
      <default>false</default>
      <summary>Whether figures have no background</summary>
    </key>
    <key name="export-print" type="b">
      <default>false</default>
      <summary>Whether figures are black and white</summary>
    </key>
    <key name="export-standalone" type="b">
      <default>false</default>
      <summary>Whether TikZ is a whole document</summary>
    </key>
    <key name="export-editable" type="b">
      <default>false</default>
      <summary>Whether SVG has real text, groups and classes</summary>
    </key>
    <key name="export-folder" type="s">
      <default>''</default>
      <summary>URI of the folder of the last export</summary>
    </key>
    <key name="page-setup" type="a{sv}">
      <default>{}</default>
      <summary>Paper of the last print or sheet</summary>
    </key>
    <key name="print-settings" type="a{sv}">
      <default>{}</default>
      <summary>Printer of the last print, and its options</summary>
    </key>
  </schema>
</schemalist>
