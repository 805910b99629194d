# Installs Clockwise for one user, who need not be an administrator. The script "package" runs this.
Target amd64-unicode
SetCompressor /SOLID lzma
ManifestDPIAware true
RequestExecutionLevel user
Name Clockwise
OutFile clockwise-${VERSION}-setup.exe
BrandingText "Clockwise ${VERSION}"

!define PROGRAM "$INSTDIR\bin\clockwise.exe"
!define CLASSES Software\Classes
!define TYPE Clockwise.Document
!define LISTING Software\Microsoft\Windows\CurrentVersion\Uninstall\Clockwise
InstallDir "$LOCALAPPDATA\Programs\Clockwise"
InstallDirRegKey HKCU ${LISTING} InstallLocation

!include FileFunc.nsh
!include MUI2.nsh
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "${PROGRAM}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE French
!insertmacro MUI_LANGUAGE Portuguese

LangString Document ${LANG_ENGLISH} "Clockwise positions"
LangString Document ${LANG_FRENCH} "Positions de Clockwise"
LangString Document ${LANG_PORTUGUESE} "Posições do Clockwise"
LangString Running ${LANG_ENGLISH} "Clockwise is running. Close it, and try again."
LangString Running ${LANG_FRENCH} "Clockwise est en cours d’exécution. Fermez-le, puis réessayez."
LangString Running ${LANG_PORTUGUESE} "O Clockwise está em execução. Feche-o e tente de novo."

# A library that is in use cannot be opened for writing. Both programs use this one, and so does
# gdbus.exe, which ends some seconds after the last window.
!macro WaitUntilClosed
  StrCpy $1 0
  ${DoWhile} ${FileExists} "$INSTDIR\bin\libgio-2.0-0.dll"
    ClearErrors
    FileOpen $0 "$INSTDIR\bin\libgio-2.0-0.dll" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    Sleep 500
    IntOp $1 $1 + 1
    ${If} $1 > 10
    ${AndIf} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDCANCEL`
      Abort
    ${EndIf}
  ${Loop}
!macroend

# The folder "bin" of another program must not get these libraries.
Function .onVerifyInstDir
  ${If} ${FileExists} "$INSTDIR\bin\*"
  ${AndIfNot} ${FileExists} "${PROGRAM}"
    Abort
  ${EndIf}
FunctionEnd

Section
  # A silent installation has not checked the folder.
  Call .onVerifyInstDir
  !insertmacro WaitUntilClosed
  # An earlier version may have files that this one lacks.
  ${If} ${FileExists} "${PROGRAM}"
    ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
  ${EndIf}
  SetOutPath $INSTDIR
  File /r Clockwise\*
  WriteUninstaller "$INSTDIR\uninstall.exe"
  SetOutPath $DOCUMENTS
  CreateShortcut "$SMPROGRAMS\Clockwise.lnk" "${PROGRAM}"

  WriteRegStr HKCU ${CLASSES}\.clockwise "" ${TYPE}
  WriteRegStr HKCU ${CLASSES}\${TYPE} "" "$(Document)"
  WriteRegStr HKCU ${CLASSES}\${TYPE}\DefaultIcon "" "${PROGRAM},0"
  WriteRegStr HKCU ${CLASSES}\${TYPE}\shell\open\command "" '"${PROGRAM}" "%1"'
  ${RefreshShellIcons}

  WriteRegStr HKCU ${LISTING} DisplayName Clockwise
  WriteRegStr HKCU ${LISTING} DisplayVersion ${VERSION}
  WriteRegStr HKCU ${LISTING} DisplayIcon "${PROGRAM},0"
  WriteRegStr HKCU ${LISTING} Publisher "The Clockwise project"
  WriteRegStr HKCU ${LISTING} InstallLocation $INSTDIR
  WriteRegStr HKCU ${LISTING} UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU ${LISTING} NoModify 1
  WriteRegDWORD HKCU ${LISTING} NoRepair 1
SectionEnd

# Settings and drafts stay.
Section Uninstall
  !insertmacro WaitUntilClosed
  !include removals.nsh
  Delete "$INSTDIR\uninstall.exe"
  RMDir $INSTDIR
  Delete "$SMPROGRAMS\Clockwise.lnk"

  ReadRegStr $0 HKCU ${CLASSES}\.clockwise ""
  ${If} $0 == ${TYPE}
    DeleteRegKey HKCU ${CLASSES}\.clockwise
  ${EndIf}
  DeleteRegKey HKCU ${CLASSES}\${TYPE}
  DeleteRegKey HKCU ${LISTING}
  ${RefreshShellIcons}
SectionEnd
