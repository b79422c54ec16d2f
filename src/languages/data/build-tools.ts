// Written by scripts/header-tables.js from Debian trixie. Do not edit.

export const CMAKE_MODULES = `
  AddFileDependencies AndroidTestUtilities BundleUtilities CMake CMakeASM-ATTInformation CMakeASMInformation
  CMakeASM_MARMASMInformation CMakeASM_MASMInformation CMakeASM_NASMInformation CMakeAddFortranSubdirectory
  CMakeBackwardCompatibilityC CMakeBackwardCompatibilityCXX CMakeBorlandFindMake CMakeCInformation
  CMakeCSharpInformation CMakeCUDAInformation CMakeCXXInformation CMakeCheckCompilerFlagCommonPatterns
  CMakeCommonLanguageInclude CMakeCompilerIdDetection CMakeDependentOption CMakeDetermineASM-ATTCompiler
  CMakeDetermineASMCompiler CMakeDetermineASM_MARMASMCompiler CMakeDetermineASM_MASMCompiler
  CMakeDetermineASM_NASMCompiler CMakeDetermineCCompiler CMakeDetermineCSharpCompiler CMakeDetermineCUDACompiler
  CMakeDetermineCXXCompiler CMakeDetermineCompiler CMakeDetermineCompilerABI CMakeDetermineCompilerId
  CMakeDetermineCompilerSupport CMakeDetermineFortranCompiler CMakeDetermineHIPCompiler CMakeDetermineISPCCompiler
  CMakeDetermineJavaCompiler CMakeDetermineOBJCCompiler CMakeDetermineOBJCXXCompiler CMakeDetermineRCCompiler
  CMakeDetermineSwiftCompiler CMakeDetermineSystem CMakeDetermineVSServicePack CMakeExpandImportedTargets
  CMakeExportBuildSettings CMakeExtraGeneratorDetermineCompilerMacrosAndIncludeDirs CMakeFindBinUtils
  CMakeFindCodeBlocks CMakeFindDependencyMacro CMakeFindEclipseCDT4 CMakeFindFrameworks CMakeFindJavaCommon
  CMakeFindKate CMakeFindPackageMode CMakeFindSublimeText2 CMakeFindWMake CMakeFindXCode CMakeForceCompiler
  CMakeFortranInformation CMakeGenericSystem CMakeGraphVizOptions CMakeHIPInformation CMakeIOSInstallCombined
  CMakeISPCInformation CMakeImportBuildSettings CMakeInitializeConfigs CMakeJOMFindMake CMakeJavaInformation
  CMakeLanguageInformation CMakeMSYSFindMake CMakeMinGWFindMake CMakeNMakeFindMake CMakeNinjaFindMake
  CMakeOBJCInformation CMakeOBJCXXInformation CMakePackageConfigHelpers CMakeParseArguments
  CMakeParseImplicitIncludeInfo CMakeParseImplicitLinkInfo CMakeParseLibraryArchitecture CMakePrintHelpers
  CMakePrintSystemInformation CMakePushCheckState CMakeRCInformation CMakeSwiftInformation
  CMakeSystemSpecificInformation CMakeSystemSpecificInitialize CMakeTestASM-ATTCompiler CMakeTestASMCompiler
  CMakeTestASM_MARMASMCompiler CMakeTestASM_MASMCompiler CMakeTestASM_NASMCompiler CMakeTestCCompiler
  CMakeTestCSharpCompiler CMakeTestCUDACompiler CMakeTestCXXCompiler CMakeTestCompilerCommon CMakeTestFortranCompiler
  CMakeTestHIPCompiler CMakeTestISPCCompiler CMakeTestJavaCompiler CMakeTestOBJCCompiler CMakeTestOBJCXXCompiler
  CMakeTestRCCompiler CMakeTestSwiftCompiler CMakeUnixFindMake CMakeVerifyManifest CPack CPackComponent CPackIFW
  CPackIFWConfigureFile CSharpUtilities CTest CTestCoverageCollectGCOV CTestScriptMode CTestTargets CTestUseLaunchers
  CheckCCompilerFlag CheckCSourceCompiles CheckCSourceRuns CheckCXXCompilerFlag CheckCXXSourceCompiles
  CheckCXXSourceRuns CheckCXXSymbolExists CheckCompilerFlag CheckFortranCompilerFlag CheckFortranFunctionExists
  CheckFortranSourceCompiles CheckFortranSourceRuns CheckFunctionExists CheckIPOSupported CheckIncludeFile
  CheckIncludeFileCXX CheckIncludeFiles CheckLanguage CheckLibraryExists CheckLinkerFlag CheckOBJCCompilerFlag
  CheckOBJCSourceCompiles CheckOBJCSourceRuns CheckOBJCXXCompilerFlag CheckOBJCXXSourceCompiles CheckOBJCXXSourceRuns
  CheckPIESupported CheckPrototypeDefinition CheckSizeOf CheckSourceCompiles CheckSourceRuns CheckStructHasMember
  CheckSymbolExists CheckTypeSize CheckVariableExists Dart DeployQt4 Documentation ExternalData ExternalProject
  FLTKCompatibility FeatureSummary FetchContent FindALSA FindASPELL FindAVIFile FindArmadillo FindBISON FindBLAS
  FindBZip2 FindBacktrace FindBoost FindBullet FindCABLE FindCUDA FindCUDAToolkit FindCURL FindCVS FindCoin3D FindCups
  FindCurses FindCxxTest FindCygwin FindDCMTK FindDart FindDevIL FindDoxygen FindEXPAT FindEnvModules FindFLEX
  FindFLTK FindFLTK2 FindFontconfig FindFreetype FindGCCXML FindGDAL FindGIF FindGLEW FindGLU FindGLUT FindGSL FindGTK
  FindGTK2 FindGTest FindGettext FindGit FindGnuTLS FindGnuplot FindHDF5 FindHSPELL FindHTMLHelp FindHg FindICU
  FindIce FindIconv FindIcotool FindImageMagick FindIntl FindJNI FindJPEG FindJasper FindJava FindKDE3 FindKDE4
  FindLAPACK FindLATEX FindLTTngUST FindLibArchive FindLibLZMA FindLibXml2 FindLibXslt FindLibinput FindLua FindLua50
  FindLua51 FindMFC FindMPEG FindMPEG2 FindMPI FindMatlab FindMotif FindMsys FindODBC FindOpenACC FindOpenAL
  FindOpenCL FindOpenGL FindOpenMP FindOpenSP FindOpenSSL FindOpenSceneGraph FindOpenThreads FindPHP4 FindPNG
  FindPackageHandleStandardArgs FindPackageMessage FindPatch FindPerl FindPerlLibs FindPhysFS FindPike FindPkgConfig
  FindPostgreSQL FindProducer FindProtobuf FindPython FindPython2 FindPython3 FindPythonInterp FindPythonLibs FindQt
  FindQt3 FindQt4 FindQuickTime FindRTI FindRuby FindSDL FindSDL_gfx FindSDL_image FindSDL_mixer FindSDL_net
  FindSDL_sound FindSDL_ttf FindSQLite3 FindSWIG FindSelfPackers FindSquish FindSubversion FindTCL FindTIFF
  FindTclStub FindTclsh FindThreads FindUnixCommands FindVulkan FindWget FindWish FindX11 FindXCTest FindXMLRPC
  FindXalanC FindXercesC FindZLIB Findosg FindosgAnimation FindosgDB FindosgFX FindosgGA FindosgIntrospection
  FindosgManipulator FindosgParticle FindosgPresentation FindosgProducer FindosgQt FindosgShadow FindosgSim
  FindosgTerrain FindosgText FindosgUtil FindosgViewer FindosgVolume FindosgWidget Findosg_functions FindwxWidgets
  FindwxWindows FortranCInterface GNUInstallDirs GenerateExportHeader GetPrerequisites GoogleTest GoogleTestAddTests
  ITKCompatibility InstallRequiredSystemLibraries KDE3Macros MacroAddFileDependencies MatlabTestsRedirect
  ProcessorCount Qt4ConfigDependentSettings Qt4Macros SelectLibraryConfigurations SquishTestScript SystemInformation
  TestBigEndian TestCXXAcceptsFlag TestForANSIForScope TestForANSIStreamHeaders TestForSSTREAM TestForSTDNamespace
  UseEcos UseJava UsePkgConfig UseQt4 UseSWIG Use_wxWindows UsewxWidgets VTKCompatibility WriteBasicConfigVersionFile
  WriteCompilerDetectionHeader ecos_clean kde3uic
`;

export const MINGW_LIBRARIES = `
  CINTIME PS5UI PSCRIPT5 UNIDRV UNIDRVUI acledit aclui activeds admparse admwprox adptif adsiid adsiisex adsldpc
  advapi32 advpack agentanm akscoinst alrsvc amstrmid apcups apphelp appmgmts appmgr aqueue asp aspperf asycfilt
  atkctrs atl atmlib atrace audiosrv authz autodisc avicap32 avifil32 avrt azroles basesrv batmeter batt bcrypt bits
  bluetoothapis bootvid browser bthci bthprops cabinet cabview cards catsrv catsrvut ccfgnt cdfview cdm certcli
  cfgbkend cfgmgr32 chakrart chtskdic cimwin32 classpnp clb clbcatq clfsw32 cliconfg clusapi cmcfg32 cmdial32 cmpbk32
  cmutil cnetcfg cnvfat coadmin colbact comctl32 comdlg32 compstui computecore computenetwork computestorage comres
  comsetup comsnap comsvcs comuid connect console coremessaging corpol credui crypt32 cryptbase cryptdlg cryptdll
  cryptext cryptnet cryptsp cryptsvc cryptui cryptxml cscapi cscdll cscui csrsrv d2d1 d3d10 d3d11 d3d12 d3d8thk d3d9
  d3dcompiler d3dcompiler_33 d3dcompiler_34 d3dcompiler_35 d3dcompiler_36 d3dcompiler_37 d3dcompiler_38 d3dcompiler_39
  d3dcompiler_40 d3dcompiler_41 d3dcompiler_42 d3dcompiler_43 d3dcompiler_46 d3dcompiler_47 d3dcsx_46 d3dcsxd
  d3dcsxd_43 d3dx10 d3dx10_33 d3dx10_34 d3dx10_35 d3dx10_36 d3dx10_37 d3dx10_38 d3dx10_39 d3dx10_40 d3dx10_41
  d3dx10_42 d3dx10_43 d3dx11 d3dx11_42 d3dx11_43 d3dx9 d3dx9_24 d3dx9_25 d3dx9_26 d3dx9_27 d3dx9_28 d3dx9_29 d3dx9_30
  d3dx9_31 d3dx9_32 d3dx9_33 d3dx9_34 d3dx9_35 d3dx9_36 d3dx9_37 d3dx9_38 d3dx9_39 d3dx9_40 d3dx9_41 d3dx9_42 d3dx9_43
  d3dxof davclnt dbgeng dbghelp dbnetlib dbnmpntw dciman32 dcomp ddraw delayimp devmgr devobj devrtl dhcpcsvc
  dhcpcsvc6 dhcpsapi diagnosticdataquery digest dimsntfy dimsroam dinput dinput8 directml diskcopy dismapi dloadhelper
  dmconfig dmdskmgr dmivcitf dmoguids dmutil dmvdsitf dnsapi dnsperf dnsrslvr dpapi dpnaddr dpnet dpnhupnp dpnlobby
  dpvoice drprov ds32gt dsauth dskquota dsound dsound3d dsprop dsquery dssec dssenh dsuiext duser dwmapi dwrite dxcore
  dxerr8 dxerr9 dxgi dxguid dxva2 eappcfg eappgnui eapphost eappprxy efsadu es esent esentprf eventlog evntagnt evr
  exstrace fastprox faultrep fcachdll fdeploy feclient filemgmt fldrclnr fltlib fmifs fontsub framedyn ftpctrs2 ftpmib
  fwpuclnt fxsapi fxscfgwz fxsdrv fxsocm fxsperf fxsroute fxsst fxst30 fxstiff fxsui fxswzrd gdi32 gdiplus getuname
  glmf32 glu32 gmon gpedit gpkcsp gptext guitrn hal hbaapi hgfs hid hidclass hidparse hlink hmmapi hnetcfg hnetwiz
  hostmib hotplug hrtfapo htmlhelp htrn_jis httpapi httpext httpmib httpodbc htui hypertrm iashlpr iaspolcy iassam
  iassvcs icaapi icfgnt5 icm32 icmp icmui icu icwconn icwdial icwdl icwphbk icwutil idq ieakeng iedkcs32 ieencode
  iernonce iesetup igmpagnt iis iisadmin iiscfg iisrtl iissuba iisui iisutil iiswmi imagehlp imeshare imgutil imjp81k
  imjpcus imjpdct imjputyc imm32 imsinsnt imskdic inetcfg inetcomm inetmib1 infoadmn infocomm infoctrs infosoft
  initpki inkobjcore input inseng iphlpapi ipmontr ipnathlp iprop iprtprio iprtrmgr ipsecsvc ipxsap irclass isatq
  iscomlog iscsidsc isign32 iyuv_32 jet500 jsproxy kd1394 kdcom kerberos kernel32 keymgr ks ksecdd ksguid ksuser
  ktmw32 largeint linkinfo lmmib2 loadperf localspl locationapi log loghours lonsint lpk lprhelp lsasrv lz32 m
  mag_hook mapi32 mapistub mcastmib mcd32 mcdsrv32 mchgrcoi mciavi32 mcicda mciole32 mciqtz32 mciseq mciwave mdminst
  mf mf3216 mfc42 mfc42u mfcore mfplat mfplay mfreadwrite mfsensorgroup mfuuid mgmtapi mi midimap migism miglibnt
  mincore mincore_downlevel mingw32 mingwex mingwthrd mlang mll_hp mll_mtf mll_qic mmdevapi mmfutil mmutilse mobsync
  modemui mofd moldname mpr mprapi mprddm mprmsg mprui mqad mqcertui mqdscli mqise mqlogmgr mqperf mqrt mqrtdep mqsec
  mqupgrd mqutil msacm32 msadcs msado15 msafd msajapi msasn1 mscat32 mscms msctfmonitor msdadiag msdart msdmo msdrm
  msdtclog msdtcprx msdtcstp msdtctm msdtcuiu msftedit msgina msgr3en msgrocm msgsvc mshtml msi msimg32 msimtf msir3jp
  msisip mslbui msls31 msmqocm msobdl msobmain msoe msoeacct msoert2 msoledbsql mspatcha msports msrating msrle32
  mssign32 mssip32 mstask mstlsapi msutb msv1_0 msvcirt msvcp120_app msvcp60 msvcr100 msvcr110 msvcr120 msvcr120_app
  msvcr120d msvcr80 msvcr90 msvcr90d msvcrt msvcrt-os msvfw32 msvidc32 msw3prt mswsock msxml2 msxml6 msyuv mtxclu
  mtxdm mtxex mtxoci mydocs nanosrv ncobjapi ncrypt ncxpnt nddeapi nddenb32 ndfapi ndis ndisnpp netapi32 netcfgx netid
  netio netlogon netman netoc netplwiz netrap netshell netui0 netui1 netui2 newdev nntpapi normaliz npptools nshipsec
  ntdll ntdllcrt ntdsapi ntdsbcli ntlanman ntlanui ntlsapi ntmarta ntmsapi ntoc ntoskrnl ntprint ntquery ntshrui
  ntvdm64 nwprovau oakley occache ocgen ocmanage ocmsn odbc32 odbc32gt odbcbcp odbcconf odbccp32 odbccr32 odbccu32
  odbctrac oeimport oemiglib ole32 oleacc oleaut32 olecli32 olecnv32 oledb32 oledlg olesvr32 onecore onecore_apiset
  onecoreuap_apiset opends60 opengl32 osuninst p2p p2pcollab p2pgraph pathcch pautoenr pcwum pdh perfctrs perfdisk
  perfnet perfos perfproc perfts photowiz pidgen pintlcsd policman polstore portabledeviceguids powrprof printui
  prntvpt profmap propsys psapi psbase pschdprf pstorec pstorsvc pthread pthread.dll qmgr qosname quartz query qutil
  qwave rasadhlp rasapi32 rasauto raschap rasctrs rasdlg rasman rasmans rasmontr rasmxs rasppp rasrad rassapi rasser
  rastapi rastls rdpcfgex rdpsnd rdpwsx regapi regsvc resutil resutils riched20 rnr20 rometadata routetab rpcdiag
  rpchttp rpcns4 rpcref rpcrt4 rpcss rsaenh rstrtmgr rtm rtutils runtimeobject samlib samsrv sapi scarddlg sccbase
  scecli scesrv schannel schedsvc sclgntfy scredir script scrnsave scrnsavw scrobj scrrun sdhcinst seclogon secur32
  security sens sensapi senscfg sensorsapi seo serialui serwvdrv setupapi setupqry sfc sfc_os sfcfiles sfmapi shcore
  shdocvw shell32 shfolder shimeng shimgvw shlwapi shscrap shsvcs sigtab sisbkup skdll slbcsp slc slcext slwga smtpapi
  smtpctrs snmpapi snmpmib snprfdll softpub spoolss sqlsrv32 sqlxmlx srchctls srclient srrstr srvsvc ssdpapi ssinc
  sspicli staxmem sti sti_ci storprop streamci strmfilt strmiids svcpack sxs synceng synchronization syncui sysinv
  sysmod syssetup t2embed tapi32 tapiperf taskschd tbs tcpmib tdh traffic tsappcmp tsbyuv tsd32 tsoc txfw32 ucrt
  ucrtapp ucrtbase udhisapi ufat uiautomationcore umandlg umdmxfrm umpnpmgr uniime unimdmat uniplat untfs upnp upnpui
  url urlauth urlmon usbcamd2 usbd usbport user32 userenv usp10 utildll uuid uxtheme vcruntime140_app vdsutil verifier
  version vfw32 vgx virtdisk vmx_mode vssapi w32time w32topl w3core w3ctrs w3dt w3isapi w3ssl w3tp wab32 wabimp wamreg
  wbemcore wbemupgd wbemuuid wdigest wdmaud wdsclient wdsclientapi wdscore wdscsl wdsimage wdstptc wdsupgcompl wdsutil
  webauthn webcheck webclnt webhits webservices websocket wecapi wer wevtapi wevtfwd wiadss wiarpc wiaservc wiashext
  wimgapi windows.ai.machinelearning windows.data.pdf windows.networking windowsapp windowsappcompat windowscodecs
  windowscoreheadless_apiset winfax winhttp winhvemulation winhvplatform wininet winipsec winmm winpthread
  winpthread.dll winrnr winscard winspool winsrv winsta winstorecompat wintrust winusb wkssvc wlanapi wlanui wlanutil
  wldap32 wlnotify wlstore wmcodecdspuuid wmi wmi2xml wmiaprpl wmilib wmiprop wmisvc wofutil wow64 wow64cpu wow64mib
  wow64win wpd_ci ws2_32 ws2help wscapi wscsvc wsdapi wshatm wshbth wslapi wsmsvc wsock32 wtsapi32 x3daudio
  x3daudio1_2 x3daudio1_3 x3daudio1_4 x3daudio1_5 x3daudio1_6 x3daudio1_7 x3daudiod1_7 xapofx xapofx1_0 xapofx1_1
  xapofx1_2 xapofx1_3 xapofx1_4 xapofx1_5 xapofxd1_5 xaudio2_8 xaudio2_9 xinput xinput1_1 xinput1_2 xinput1_3
  xinput1_4 xinput9_1_0 xinputuap xmllite zoneoc
`;
