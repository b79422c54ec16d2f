// Written by scripts/header-tables.js from Debian trixie. Do not edit.

export const LIBC = `
  a.out.h aio.h aliases.h alloca.h ar.h argp.h argz.h arpa/ftp.h arpa/inet.h arpa/nameser.h arpa/nameser_compat.h
  arpa/telnet.h arpa/tftp.h assert.h byteswap.h complex.h cpio.h ctype.h dirent.h dlfcn.h elf.h endian.h envz.h err.h
  errno.h error.h execinfo.h fcntl.h features-time64.h features.h fenv.h fmtmsg.h fnmatch.h fpu_control.h fstab.h
  fts.h ftw.h gconv.h getopt.h glob.h gnu-versions.h grp.h gshadow.h iconv.h ieee754.h ifaddrs.h inttypes.h langinfo.h
  lastlog.h libgen.h libintl.h limits.h link.h locale.h malloc.h math.h mcheck.h memory.h mntent.h monetary.h mqueue.h
  net/ethernet.h net/if.h net/if_arp.h net/if_packet.h net/if_ppp.h net/if_shaper.h net/if_slip.h net/ppp-comp.h
  net/ppp_defs.h net/route.h netash/ash.h netatalk/at.h netax25/ax25.h netdb.h neteconet/ec.h netinet/ether.h
  netinet/icmp6.h netinet/if_ether.h netinet/if_fddi.h netinet/if_tr.h netinet/igmp.h netinet/in.h netinet/in_systm.h
  netinet/ip.h netinet/ip6.h netinet/ip_icmp.h netinet/tcp.h netinet/udp.h netipx/ipx.h netiucv/iucv.h
  netpacket/packet.h netrom/netrom.h netrose/rose.h nfs/nfs.h nl_types.h nss.h obstack.h paths.h poll.h printf.h
  proc_service.h protocols/routed.h protocols/rwhod.h protocols/talkd.h protocols/timed.h pthread.h pty.h pwd.h
  re_comp.h regex.h regexp.h resolv.h rpc/netdb.h sched.h scsi/scsi.h scsi/scsi_ioctl.h scsi/sg.h search.h semaphore.h
  setjmp.h sgtty.h shadow.h signal.h spawn.h stab.h stdbit.h stdc-predef.h stdint.h stdio.h stdio_ext.h stdlib.h
  string.h strings.h sys/acct.h sys/auxv.h sys/bitypes.h sys/cdefs.h sys/debugreg.h sys/dir.h sys/elf.h sys/epoll.h
  sys/errno.h sys/eventfd.h sys/fanotify.h sys/fcntl.h sys/file.h sys/fsuid.h sys/gmon.h sys/gmon_out.h sys/inotify.h
  sys/io.h sys/ioctl.h sys/ipc.h sys/kd.h sys/klog.h sys/mman.h sys/mount.h sys/msg.h sys/mtio.h sys/param.h sys/pci.h
  sys/perm.h sys/personality.h sys/pidfd.h sys/platform/x86.h sys/poll.h sys/prctl.h sys/procfs.h sys/profil.h
  sys/ptrace.h sys/queue.h sys/quota.h sys/random.h sys/raw.h sys/reboot.h sys/reg.h sys/resource.h sys/rseq.h
  sys/select.h sys/sem.h sys/sendfile.h sys/shm.h sys/signal.h sys/signalfd.h sys/single_threaded.h sys/socket.h
  sys/socketvar.h sys/soundcard.h sys/stat.h sys/statfs.h sys/statvfs.h sys/swap.h sys/syscall.h sys/sysinfo.h
  sys/syslog.h sys/sysmacros.h sys/termios.h sys/time.h sys/timeb.h sys/timerfd.h sys/times.h sys/timex.h
  sys/ttychars.h sys/ttydefaults.h sys/types.h sys/ucontext.h sys/uio.h sys/un.h sys/unistd.h sys/user.h sys/utsname.h
  sys/vfs.h sys/vlimit.h sys/vm86.h sys/vt.h sys/wait.h sys/xattr.h syscall.h sysexits.h syslog.h tar.h termio.h
  termios.h tgmath.h thread_db.h threads.h time.h ttyent.h uchar.h ucontext.h ulimit.h unistd.h utime.h utmp.h utmpx.h
  values.h wait.h wchar.h wctype.h wordexp.h
`;

export const LIBSTDCXX = `
  algorithm any array atomic barrier bit bitset cassert ccomplex cctype cerrno cfenv cfloat charconv chrono cinttypes
  ciso646 climits clocale cmath codecvt compare complex complex.h concepts condition_variable coroutine csetjmp
  csignal cstdalign cstdarg cstdbool cstddef cstdint cstdio cstdlib cstring ctgmath ctime cuchar cwchar cwctype
  cxxabi.h deque exception execution expected fenv.h filesystem format forward_list fstream functional future
  generator initializer_list iomanip ios iosfwd iostream istream iterator latch limits list locale map math.h memory
  memory_resource mutex new numbers numeric optional ostream print queue random ranges ratio regex scoped_allocator
  semaphore set shared_mutex source_location span spanstream sstream stack stacktrace stdatomic.h stdexcept stdfloat
  stdlib.h stop_token streambuf string string_view syncstream system_error text_encoding tgmath.h thread tuple
  type_traits typeindex typeinfo unordered_map unordered_set utility valarray variant vector version
`;

export const COMPILER = `
  ammintrin.h bmmintrin.h cpuid.h emmintrin.h float.h immintrin.h iso646.h mmintrin.h nmmintrin.h omp.h pmmintrin.h
  smmintrin.h stdalign.h stdarg.h stdatomic.h stdbool.h stdckdint.h stddef.h stdfix.h stdint.h stdnoreturn.h
  tmmintrin.h wmmintrin.h x86intrin.h xmmintrin.h
`;

export const MINGW = `
  GL/gl.h GL/glaux.h GL/glcorearb.h GL/glext.h GL/glu.h GL/glxext.h GL/wgl.h GL/wglext.h KHR/khrplatform.h accctrl.h
  aclapi.h aclui.h activation.h activaut.h activdbg.h activdbg100.h activecf.h activeds.h activprof.h activscp.h adc.h
  adhoc.h admex.h adoctint.h adodef.h adogpool.h adogpool_backcompat.h adoguids.h adoid.h adoint.h adoint_backcompat.h
  adojet.h adomd.h adptif.h adsdb.h adserr.h adshlp.h adsiid.h adsnms.h adsprop.h adssts.h adtgen.h advpub.h af_irda.h
  afunix.h afxres.h agtctl.h agterr.h agtsvr.h alg.h alink.h amaudio.h amstream.h amvideo.h apdevpkey.h apiset.h
  apisetcconv.h appmgmt.h appmodel.h aqadmtyp.h asptlb.h assert.h asyncinfo.h atacct.h atalkwsh.h atsmedia.h
  audevcod.h audioapotypes.h audioclient.h audioendpoints.h audioengineendpoint.h audiopolicy.h audiosessiontypes.h
  austream.h authif.h authz.h aux_ulib.h avifmt.h aviriff.h avrfsdk.h avrt.h axextendenums.h azroles.h basetsd.h
  basetyps.h batclass.h bcrypt.h bdaiface.h bdaiface_enums.h bdamedia.h bdatypes.h bemapiset.h bh.h bidispl.h bits.h
  bits1_5.h bits2_0.h bits2_5.h bits3_0.h bits5_0.h bitscfg.h bitsmsg.h blberr.h bluetoothapis.h bluetoothleapis.h
  bthdef.h bthledef.h bthsdpdef.h bugcodes.h callobj.h cardmod.h casetup.h cchannel.h cderr.h cdoex.h cdoexerr.h
  cdoexm.h cdoexstr.h cdonts.h cdosys.h cdosyserr.h cdosysstr.h celib.h certadm.h certbase.h certbcli.h certcli.h
  certenc.h certenroll.h certexit.h certif.h certmod.h certpol.h certreqd.h certsrv.h certview.h cfg.h cfgmgr32.h
  cguid.h chanmgr.h cierror.h clfs.h clfsmgmt.h clfsmgmtw32.h clfsw32.h cluadmex.h clusapi.h cluscfgguids.h
  cluscfgserver.h cluscfgwizard.h cmdtree.h cmnquery.h codecapi.h colordlg.h comadmin.h combaseapi.h comcat.h comdef.h
  comdefsp.h comip.h comlite.h commapi.h commctrl.h commdlg.h commoncontrols.h complex.h compobj.h compressapi.h
  compstui.h computecore.h computedefs.h computenetwork.h computestorage.h comsvcs.h comutil.h concurrencysal.h
  confpriv.h conio.h control.h cor.h corecrt.h corecrt_startup.h corecrt_stdio_config.h corecrt_wstdlib.h corerror.h
  corhdr.h correg.h cpl.h cplext.h credentialprovider.h credssp.h crtdbg.h crtdefs.h cryptuiapi.h cryptxml.h cscapi.h
  cscobj.h ctfutb.h ctxtcall.h ctype.h custcntl.h d2d1.h d2d1_1.h d2d1_1helper.h d2d1_2.h d2d1_2helper.h d2d1_3.h
  d2d1_3helper.h d2d1effectauthor.h d2d1effecthelpers.h d2d1effects.h d2d1effects_1.h d2d1effects_2.h d2d1helper.h
  d2d1svg.h d2dbasetypes.h d2derr.h d3d.h d3d10.h d3d10_1.h d3d10_1shader.h d3d10effect.h d3d10misc.h d3d10sdklayers.h
  d3d10shader.h d3d11.h d3d11_1.h d3d11_2.h d3d11_3.h d3d11_4.h d3d11on12.h d3d11sdklayers.h d3d11shader.h d3d12.h
  d3d12sdklayers.h d3d12shader.h d3d12video.h d3d8.h d3d8caps.h d3d8types.h d3d9.h d3d9caps.h d3d9types.h d3dcaps.h
  d3dcommon.h d3dcompiler.h d3dhal.h d3drm.h d3drmdef.h d3drmobj.h d3dtypes.h d3dx9.h d3dx9anim.h d3dx9core.h
  d3dx9effect.h d3dx9math.h d3dx9mesh.h d3dx9shader.h d3dx9shape.h d3dx9tex.h d3dx9xof.h daogetrw.h datapath.h
  datetimeapi.h davclnt.h dbdaoerr.h dbdaoid.h dbdaoint.h dbgautoattach.h dbgeng.h dbghelp.h dbgprop.h dbt.h dciddi.h
  dciman.h dcommon.h dcomp.h dcompanimation.h dcomptypes.h dde.h ddeml.h ddraw.h ddrawgdi.h ddrawi.h ddstream.h
  debugapi.h delayimp.h delayloadhandler.h devguid.h devicetopology.h devioctl.h devpkey.h devpropdef.h dhcpcsdk.h
  dhcpsapi.h dhcpssdk.h dhcpv6csdk.h dhtmldid.h dhtmled.h dhtmliid.h digitalv.h dimm.h dinput.h dinputd.h dir.h
  direct.h directmanipulation.h directxmath.h dirent.h diskguid.h dismapi.h dispatch.h dispatcherqueue.h dispdib.h
  dispex.h dlcapi.h dlgs.h dls1.h dls2.h dmdls.h dmemmgr.h dmerror.h dmksctrl.h dmo.h dmodshow.h dmoreg.h dmort.h
  dmplugin.h dmusbuff.h dmusicc.h dmusicf.h dmusici.h dmusics.h docobj.h docobjectservice.h documenttarget.h domdid.h
  dontuse.h dos.h downloadmgr.h dpaddr.h dpapi.h dpfilter.h dplay.h dplay8.h dplobby.h dplobby8.h dpnathlp.h
  driverspecs.h drmexternals.h dsadmin.h dsclient.h dsconf.h dsdriver.h dsgetdc.h dshow.h dskquota.h dsound.h
  dsquery.h dsrole.h dssec.h dtchelp.h dvbsiparser.h dvdevcod.h dvdif.h dvdmedia.h dvec.h dvobj.h dwmapi.h dwrite.h
  dwrite_1.h dwrite_2.h dwrite_3.h dxcapi.h dxdiag.h dxerr8.h dxerr9.h dxfile.h dxgi.h dxgi1_2.h dxgi1_3.h dxgi1_4.h
  dxgi1_5.h dxgi1_6.h dxgicommon.h dxgidebug.h dxgiformat.h dxgitype.h dxtmpl.h dxva.h dxva2api.h dxvahd.h
  eapauthenticatoractiondefine.h eapauthenticatortypes.h eaphosterror.h eaphostpeerconfigapis.h eaphostpeertypes.h
  eapmethodauthenticatorapis.h eapmethodpeerapis.h eapmethodtypes.h eappapis.h eaptypes.h edevdefs.h eh.h ehstorapi.h
  elscore.h elssrvc.h emostore.h emptyvc.h endpointvolume.h errhandlingapi.h errno.h error.h errorrep.h errors.h
  esent.h evcode.h evcoll.h eventsys.h eventtoken.h evntcons.h evntprov.h evntrace.h evr.h evr9.h exchform.h excpt.h
  exdisp.h exdispid.h expandedresources.h fci.h fcntl.h fdi.h fenv.h fibersapi.h fileapi.h fileextd.h filehc.h
  filter.h filterr.h float.h fltdefs.h fltuser.h fltuserstructures.h fltwinerror.h fontsub.h fpieee.h fsrm.h
  fsrmenums.h fsrmerr.h fsrmpipeline.h fsrmquota.h fsrmreports.h fsrmscreen.h ftsiface.h ftw.h functiondiscoveryapi.h
  functiondiscoverycategories.h functiondiscoveryconstraints.h functiondiscoverykeys.h functiondiscoverykeys_devpkey.h
  functiondiscoverynotification.h fusion.h fvec.h fwpmtypes.h fwpmu.h fwptypes.h gb18030.h gdiplus.h gdiplus/gdiplus.h
  gdiplus/gdiplusbase.h gdiplus/gdiplusbrush.h gdiplus/gdipluscolor.h gdiplus/gdipluscolormatrix.h
  gdiplus/gdipluseffects.h gdiplus/gdiplusenums.h gdiplus/gdiplusflat.h gdiplus/gdiplusgpstubs.h
  gdiplus/gdiplusgraphics.h gdiplus/gdiplusheaders.h gdiplus/gdiplusimageattributes.h gdiplus/gdiplusimagecodec.h
  gdiplus/gdiplusimaging.h gdiplus/gdiplusimpl.h gdiplus/gdiplusinit.h gdiplus/gdipluslinecaps.h
  gdiplus/gdiplusmatrix.h gdiplus/gdiplusmem.h gdiplus/gdiplusmetafile.h gdiplus/gdiplusmetaheader.h
  gdiplus/gdipluspath.h gdiplus/gdipluspen.h gdiplus/gdipluspixelformats.h gdiplus/gdiplusstringformat.h
  gdiplus/gdiplustypes.h getopt.h gpedit.h gpio.h gpmgmt.h guiddef.h h323priv.h handleapi.h heapapi.h hidclass.h
  hidpi.h hidsdi.h hidusage.h highlevelmonitorconfigurationapi.h hlguids.h hliface.h hlink.h hostinfo.h hstring.h
  htiface.h htiframe.h htmlguid.h htmlhelp.h http.h httpext.h httpfilt.h httprequestid.h hvsocket.h i_cryptasn1tls.h
  ia64reg.h iaccess.h iadmext.h iadmw.h iads.h icftypes.h icm.h icmpapi.h icodecapi.h icrsint.h identitycommon.h
  identitystore.h idf.h idispids.h iedial.h ieeefp.h ieverp.h ifdef.h iiis.h iiisext.h iimgctx.h iiscnfg.h iisrsta.h
  iketypes.h imagehlp.h ime.h imessage.h imm.h in6addr.h inaddr.h indexsrv.h inetreg.h inetsdk.h infstr.h initguid.h
  initoid.h inputpaneinterop.h inputscope.h inspectable.h interlockedapi.h intrin.h intsafe.h intshcut.h inttypes.h
  invkprxy.h io.h ioapiset.h ioevent.h ioringapi.h ipexport.h iphlpapi.h ipifcons.h ipinfoid.h ipmib.h ipmsp.h
  iprtrmib.h ipsectypes.h iptypes.h ipxconst.h ipxrip.h ipxrtdef.h ipxsap.h ipxtfflt.h iscsidsc.h isguids.h issper16.h
  issperr.h isysmon.h ivec.h ivectorchangedeventargs.h iwamreg.h jobapi.h joystickapi.h kcom.h knownfolders.h ks.h
  ksdebug.h ksguid.h ksmedia.h ksproxy.h ksuuids.h ktmtypes.h ktmw32.h kxia64.h l2cmn.h libgen.h libloaderapi.h
  libloaderapi2.h limits.h lm.h lmaccess.h lmalert.h lmapibuf.h lmat.h lmaudit.h lmconfig.h lmcons.h lmdfs.h lmerr.h
  lmerrlog.h lmjoin.h lmmsg.h lmon.h lmremutl.h lmrepl.h lmserver.h lmshare.h lmsname.h lmstats.h lmsvc.h lmuse.h
  lmuseflg.h lmwksta.h loadperf.h locale.h locationapi.h lowlevelmonitorconfigurationapi.h lpmapi.h lzexpand.h
  madcapcl.h magnification.h mailmsgprops.h malloc.h manipulations.h mapi.h mapiaux.h mapicode.h mapidbg.h mapidefs.h
  mapiform.h mapiguid.h mapihook.h mapinls.h mapioid.h mapispi.h mapitags.h mapiutil.h mapival.h mapiwin.h mapiwz.h
  mapix.h math.h mbctype.h mbstring.h mciapi.h mciavi.h mcx.h mdcommsg.h mddefw.h mdhcp.h mdmsg.h mediaerr.h
  mediaobj.h medparam.h mem.h memory.h memoryapi.h mergemod.h mfapi.h mfcaptureengine.h mfd3d12.h mferror.h mfidl.h
  mfmediacapture.h mfmediaengine.h mfmp2dlna.h mfobjects.h mfplay.h mfreadwrite.h mftransform.h mgm.h mgmtapi.h mi.h
  midles.h mimedisp.h mimeinfo.h minappmodel.h minmax.h minwinbase.h minwindef.h mlang.h mmc.h mmcobj.h mmddk.h
  mmdeviceapi.h mmeapi.h mmiscapi.h mmiscapi2.h mmreg.h mmstream.h mmsyscom.h mmsystem.h mobsync.h moniker.h
  mpeg2bits.h mpeg2data.h mpeg2psiparser.h mpeg2structs.h mprapi.h mprerror.h mq.h mqmail.h mqoai.h msacm.h msacmdlg.h
  msado15.h msasn1.h msber.h mscat.h mschapp.h msclus.h mscoree.h msctf.h msctfmonitorapi.h msdadc.h msdaguid.h
  msdaipp.h msdaipper.h msdaora.h msdaosp.h msdasc.h msdasql.h msdatsrc.h msdrm.h msdrmdefs.h msdshape.h msfs.h
  mshtmcid.h mshtmdid.h mshtmhst.h mshtml.h mshtmlc.h msi.h msidefs.h msimcntl.h msimcsdk.h msinkaut.h msiquery.h
  msoav.h msoledbsql.h msopc.h msp.h mspab.h mspaddr.h mspbase.h mspcall.h mspcoll.h mspenum.h msplog.h mspst.h
  mspstrm.h mspterm.h mspthrd.h msptrmac.h msptrmar.h msptrmvc.h msputils.h msrdc.h msremote.h mssip.h msstkppg.h
  mstask.h mstcpip.h msterr.h mswsock.h msxml.h msxml2.h msxml2did.h msxml6.h msxml6did.h msxmldid.h mtsadmin.h
  mtsevents.h mtsgrp.h mtx.h mtxadmin.h mtxattr.h mtxdm.h muiload.h multimon.h multinfo.h mxdc.h namedpipeapi.h
  namespaceapi.h napcertrelyingparty.h napcommon.h napenforcementclient.h napmanagement.h napmicrosoftvendorids.h
  napprotocol.h napservermanagement.h napsystemhealthagent.h napsystemhealthvalidator.h naptypes.h naputil.h nb30.h
  ncrypt.h ndattrib.h ndfapi.h ndhelper.h ndkinfo.h ndr64types.h ndrtypes.h netcfgn.h netcfgx.h netcon.h neterr.h
  netevent.h netfw.h netioapi.h netlistmgr.h netmon.h netprov.h nettypes.h new.h newapis.h newdev.h nldef.h nmsupp.h
  npapi.h nsemail.h nserror.h nspapi.h ntdd1394.h ntdd8042.h ntddbeep.h ntddcdrm.h ntddcdvd.h ntddchgr.h ntdddisk.h
  ntddft.h ntddkbd.h ntddmmc.h ntddmodm.h ntddmou.h ntddndis.h ntddpar.h ntddpsch.h ntddscsi.h ntddser.h ntddstor.h
  ntddtape.h ntddtdi.h ntddvdeo.h ntddvol.h ntdef.h ntdsapi.h ntdsbcli.h ntdsbmsg.h ntgdi.h ntiologc.h ntioring_x.h
  ntldap.h ntmsapi.h ntmsmli.h ntquery.h ntsdexts.h ntsecapi.h ntsecpkg.h ntstatus.h ntverp.h nvme.h oaidl.h objbase.h
  objectarray.h objerror.h objidl.h objidlbase.h objsafe.h objsel.h ocidl.h ocmm.h odbcinst.h odbcss.h ole.h ole2.h
  ole2ver.h oleacc.h oleauto.h olectl.h olectlid.h oledb.h oledbdep.h oledberr.h oledbguid.h oledlg.h oleidl.h
  oletx2xa.h opmapi.h optary.h p2p.h packoff.h packon.h parser.h patchapi.h patchwiz.h pathcch.h pbt.h pchannel.h
  pciprop.h pcrt32.h pdh.h pdhmsg.h penwin.h perflib.h perhist.h persist.h pgobootrun.h
  physicalmonitorenumerationapi.h pla.h playsoundapi.h pnrpdef.h pnrpns.h poclass.h polarity.h poppack.h
  portabledevice.h portabledeviceapi.h portabledeviceconnectapi.h portabledevicetypes.h powerbase.h powersetting.h
  powrprof.h prnasnot.h prntfont.h prntvpt.h process.h processenv.h processsnapshot.h processthreadsapi.h
  processtopologyapi.h profile.h profileapi.h profinfo.h proofofpossessioncookieinfo.h propidl.h propkey.h
  propkeydef.h propsys.h propvarutil.h prsht.h psapi.h pshpack1.h pshpack2.h pshpack4.h pshpack8.h pshpck16.h pstore.h
  pthread.h pthread_compat.h pthread_signal.h pthread_time.h pthread_unistd.h qedit.h qmgr.h qnetwork.h qos.h qos2.h
  qosname.h qospol.h qossp.h ras.h rasdlg.h raseapif.h raserror.h rassapi.h rasshost.h ratings.h rdpencomapi.h
  realtimeapiset.h reason.h recguids.h reconcil.h regbag.h regstr.h relogger.h rend.h resapi.h restartmanager.h
  richedit.h richole.h rkeysvcc.h rnderr.h roapi.h robuffer.h routprot.h rpc.h rpcasync.h rpcdce.h rpcdcep.h rpcndr.h
  rpcnsi.h rpcnsip.h rpcnterr.h rpcproxy.h rpcsal.h rpcssl.h rrascfg.h rtcapi.h rtccore.h rtcerr.h rtinfo.h rtm.h
  rtmv2.h rtutils.h rtworkq.h sal.h sapi.h sapi51.h sapi53.h sapi54.h sas.h sbe.h scarddat.h scarderr.h scardmgr.h
  scardsrv.h scardssp.h scesvc.h schannel.h sched.h schedule.h schemadef.h schnlsp.h scode.h scrnsave.h scrptids.h
  sddl.h sdkddkver.h sdoias.h sdpblb.h sdperr.h search.h secext.h security.h securityappcontainer.h securitybaseapi.h
  sehmap.h semaphore.h sens.h sensapi.h sensevts.h sensors.h sensorsapi.h servprov.h setjmp.h setjmpex.h setupapi.h
  sfc.h shappmgr.h share.h shcore.h shdeprecated.h shdispid.h shellapi.h shellscalingapi.h sherrors.h shfolder.h
  shldisp.h shlguid.h shlobj.h shlwapi.h shobjidl.h shtypes.h signal.h simpdata.h simpdc.h sipbase.h sisbkup.h
  slerror.h slpublic.h smpab.h smpms.h smpxp.h smtpguid.h smx.h snmp.h softpub.h spatialaudioclient.h
  spatialaudiometadata.h specstrings.h spellcheck.h sperror.h sphelper.h sporder.h sql.h sql_1.h sqlext.h sqloledb.h
  sqltypes.h sqlucode.h srrestoreptapi.h srv.h sspguid.h sspi.h sspserr.h sspsidl.h stdarg.h stddef.h stdexcpt.h
  stdint.h stdio.h stdlib.h sti.h stierr.h stireg.h stllock.h stm.h storage.h storduid.h storprop.h stralign.h
  string.h stringapiset.h strings.h strmif.h strsafe.h structuredquerycondition.h subauth.h subsmgr.h svcguid.h
  svrapi.h synchapi.h sys/cdefs.h sys/fcntl.h sys/file.h sys/locking.h sys/param.h sys/stat.h sys/time.h sys/timeb.h
  sys/types.h sys/unistd.h sys/utime.h sysinfoapi.h syslimits.h systemmediatransportcontrolsinterop.h
  systemtopologyapi.h t2embapi.h tabflicks.h tapi.h tapi3.h tapi3cc.h tapi3ds.h tapi3err.h tapi3if.h taskschd.h tbs.h
  tcerror.h tcguid.h tchar.h tcpestats.h tcpmib.h tcpxcv.h tdh.h tdi.h tdiinfo.h termmgr.h textserv.h textstor.h
  threadpoolapiset.h threadpoollegacyapiset.h thumbcache.h time.h timeapi.h timeprov.h timezoneapi.h tlbref.h
  tlhelp32.h tlogstg.h tmschema.h tnef.h tom.h tpcshrd.h traffic.h transact.h triedcid.h triediid.h triedit.h
  tsattrs.h tspi.h tssbx.h tsuserex.h tsvirtualchannels.h tuner.h tvout.h txcoord.h txctx.h txdtc.h txfw32.h
  typeinfo.h uastrfnc.h uchar.h udpmib.h uianimation.h uiautomation.h uiautomationclient.h uiautomationcore.h
  uiautomationcoreapi.h uiviewsettingsinterop.h umx.h unistd.h unknown.h unknwn.h unknwnbase.h urlhist.h urlmon.h
  usb.h usb100.h usb200.h usbcamdi.h usbdi.h usbioctl.h usbiodef.h usbprint.h usbrpmif.h usbscan.h usbspec.h usbuser.h
  userenv.h usp10.h utilapiset.h utime.h uuids.h uxtheme.h vadefs.h varargs.h vcr.h vdmdbg.h vds.h vdslun.h
  versionhelpers.h vfw.h vfwmsgs.h vidcap.h virtdisk.h vmr9.h vsadmin.h vsanimation.h vsbackup.h vsmgmt.h vsprov.h
  vss.h vsserror.h vsstyle.h vssym32.h vswriter.h w32api.h wab.h wabapi.h wabcode.h wabdefs.h wabiab.h wabmem.h
  wabnot.h wabtags.h wabutil.h wbemads.h wbemcli.h wbemdisp.h wbemidl.h wbemprov.h wbemtran.h wchar.h wcmconfig.h
  wcsplugin.h wct.h wctype.h wdsbp.h wdsclientapi.h wdspxe.h wdstci.h wdstpdi.h wdstptmgmt.h webauthn.h werapi.h
  wfext.h wia.h wiadef.h wiadevd.h wiavideo.h winable.h winapifamily.h winbase.h winber.h wincodec.h wincodecsdk.h
  wincon.h wincred.h wincrypt.h winddi.h winddiui.h windef.h windns.h windot11.h windows.applicationmodel.core.h
  windows.applicationmodel.h windows.devices.bluetooth.h windows.devices.enumeration.h windows.devices.geolocation.h
  windows.devices.haptics.h windows.devices.power.h windows.devices.radios.h windows.devices.usb.h
  windows.foundation.collections.h windows.foundation.h windows.foundation.metadata.h windows.foundation.numerics.h
  windows.gaming.input.custom.h windows.gaming.input.forcefeedback.h windows.gaming.input.h windows.gaming.ui.h
  windows.globalization.h windows.graphics.capture.h windows.graphics.capture.interop.h
  windows.graphics.directx.direct3d11.h windows.graphics.directx.h windows.graphics.effects.h
  windows.graphics.holographic.h windows.graphics.imaging.h windows.h windows.management.deployment.h
  windows.media.capture.h windows.media.closedcaptioning.h windows.media.devices.h windows.media.effects.h
  windows.media.faceanalysis.h windows.media.h windows.media.render.h windows.media.speechrecognition.h
  windows.media.speechsynthesis.h windows.networking.connectivity.h windows.networking.h windows.perception.spatial.h
  windows.perception.spatial.surfaces.h windows.security.authentication.onlineid.h windows.security.credentials.h
  windows.security.credentials.ui.h windows.security.cryptography.h windows.security.exchangeactivesyncprovisioning.h
  windows.security.isolation.h windows.storage.fileproperties.h windows.storage.h windows.storage.search.h
  windows.storage.streams.h windows.system.h windows.system.power.h windows.system.profile.h
  windows.system.profile.systemmanufacturers.h windows.system.threading.h windows.system.userprofile.h
  windows.ui.composition.h windows.ui.composition.interop.h windows.ui.core.h windows.ui.h windows.ui.viewmanagement.h
  windows.ui.xaml.hosting.desktopwindowxamlsource.h windowscontracts.h windowsnumerics.h windowsnumerics.impl.h
  windowsx.h winefs.h winerror.h winevt.h wingdi.h winhttp.h winhvemulation.h winhvplatform.h winhvplatformdefs.h
  wininet.h winineti.h winioctl.h winldap.h winnetwk.h winnls.h winnls32.h winnt.h winperf.h winreg.h winres.h
  winresrc.h winsafer.h winsatcominterfacei.h winscard.h winsdkver.h winsmcrd.h winsnmp.h winsock.h winsock2.h
  winsplp.h winspool.h winstring.h winsvc.h winsxs.h winsync.h winternl.h wintrust.h winusb.h winusbio.h winuser.h
  winver.h winwlx.h wlanapi.h wlanihvtypes.h wlantypes.h wmcodecdsp.h wmcontainer.h wmdrmsdk.h wmiatlprov.h wmistr.h
  wmiutils.h wmp.h wmpids.h wmprealestate.h wmpservices.h wmsbuffer.h wmsdk.h wmsdkidl.h wmsecure.h wnnc.h
  wow64apiset.h wownt16.h wownt32.h wpapi.h wpapimsg.h wpcapi.h wpcevent.h wpcrsmsg.h wpftpmsg.h wppstmsg.h wpspihlp.h
  wptypes.h wpwizmsg.h wrl.h wrl/client.h wrl/internal.h wrl/module.h wrl/wrappers/corewrappers.h ws2atm.h ws2bth.h
  ws2def.h ws2dnet.h ws2ipdef.h ws2spi.h ws2tcpip.h wsdapi.h wsdattachment.h wsdbase.h wsdclient.h wsddisco.h
  wsdhost.h wsdtypes.h wsdutil.h wsdxml.h wsdxmldom.h wshisotp.h wsipv6ok.h wsipx.h wslapi.h wsman.h wsmandisp.h
  wsnetbs.h wsnwlink.h wspiapi.h wsrm.h wsvns.h wtsapi32.h wtypes.h wtypesbase.h wuapi.h wuerror.h xa.h xamlom.h
  xapo.h xapofx.h xaudio2.h xaudio2fx.h xcmc.h xcmcext.h xcmcmsx2.h xcmcmsxt.h xenroll.h xinput.h xlocinfo.h xmath.h
  xmldomdid.h xmldsodid.h xmllite.h xmltrnsf.h xolehlp.h xpsdigitalsignature.h xpsobjectmodel.h xpsobjectmodel_1.h
  xpsprint.h xpsrassvc.h ymath.h yvals.h zmouse.h
`;

export const ARDUINO = `
  Arduino.h Client.h EEPROM.h HID.h HardwareSerial.h HardwareSerial_private.h IPAddress.h PluggableUSB.h Print.h
  Printable.h SPI.h Server.h SoftwareSerial.h Stream.h USBAPI.h USBCore.h USBDesc.h Udp.h WCharacter.h WString.h
  Wire.h
`;
