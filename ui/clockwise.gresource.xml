<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/clockwise_cgt/Clockwise">
    <file>bijection-card.ui</file>
    <file>bijection-view.ui</file>
    <file>calculator.ui</file>
    <file>draw-view.ui</file>
    <file>explain-view.ui</file>
    <file>exercises-dialog.ui</file>
    <file>export-dialog.ui</file>
    <file>header-bar.ui</file>
    <file>hetyei-dialog.ui</file>
    <file>how-to-play.ui</file>
    <file>intro.ui</file>
    <file>list-dialog.ui</file>
    <file>list.ui</file>
    <file>moves-card.ui</file>
    <file>notation-bar.ui</file>
    <file>page-list.ui</file>
    <file>page-row.ui</file>
    <file>panel.ui</file>
    <file>play-card.ui</file>
    <file>presenter.ui</file>
    <file>reason-card.ui</file>
    <file>shortcuts.ui</file>
    <file>step-row.ui</file>
    <file>steps-card.ui</file>
    <file>sum-card.ui</file>
    <file>toast.ui</file>
    <file>value-card.ui</file>
    <file>window.ui</file>
    <file>style.css</file>
    <file>examples.clockwise</file>
    <file>course.clockwise</file>
    <file alias="icons/scalable/apps/io.github.clockwise_cgt.Clockwise.svg">icons/io.github.clockwise_cgt.Clockwise.svg</file>
  </gresource>
</gresources>
