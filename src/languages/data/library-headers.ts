// Written by scripts/header-tables.js from Debian trixie. Do not edit.

export const LIBRARIES = `
QtBluetooth .
  QBluetoothAddress QBluetoothDeviceDiscoveryAgent QBluetoothDeviceInfo QBluetoothHostInfo QBluetoothLocalDevice
  QBluetoothServer QBluetoothServiceDiscoveryAgent QBluetoothServiceInfo QBluetoothSocket QBluetoothTransferManager
  QBluetoothTransferReply QBluetoothTransferRequest QBluetoothUuid QLowEnergyAdvertisingData
  QLowEnergyAdvertisingParameters QLowEnergyCharacteristic QLowEnergyCharacteristicData QLowEnergyConnectionParameters
  QLowEnergyController QLowEnergyDescriptor QLowEnergyDescriptorData QLowEnergyHandle QLowEnergyService
  QLowEnergyServiceData QtBluetooth qbluetooth.h qbluetoothaddress.h qbluetoothdevicediscoveryagent.h
  qbluetoothdeviceinfo.h qbluetoothglobal.h qbluetoothhostinfo.h qbluetoothlocaldevice.h qbluetoothserver.h
  qbluetoothservicediscoveryagent.h qbluetoothserviceinfo.h qbluetoothsocket.h qbluetoothtransfermanager.h
  qbluetoothtransferreply.h qbluetoothtransferrequest.h qbluetoothuuid.h qlowenergyadvertisingdata.h
  qlowenergyadvertisingparameters.h qlowenergycharacteristic.h qlowenergycharacteristicdata.h
  qlowenergyconnectionparameters.h qlowenergycontroller.h qlowenergydescriptor.h qlowenergydescriptordata.h
  qlowenergyservice.h qlowenergyservicedata.h qtbluetoothglobal.h
QtCharts .
  QAbstractAxis QAbstractBarSeries QAbstractSeries QAreaLegendMarker QAreaSeries QBarCategoryAxis QBarLegendMarker
  QBarModelMapper QBarSeries QBarSet QBoxPlotLegendMarker QBoxPlotModelMapper QBoxPlotSeries QBoxSet
  QCandlestickLegendMarker QCandlestickModelMapper QCandlestickSeries QCandlestickSet QCategoryAxis QChart
  QChartGlobal QChartView QDateTimeAxis QHBarModelMapper QHBoxPlotModelMapper QHCandlestickModelMapper
  QHPieModelMapper QHXYModelMapper QHorizontalBarSeries QHorizontalPercentBarSeries QHorizontalStackedBarSeries
  QLegend QLegendMarker QLineSeries QLogValueAxis QPercentBarSeries QPieLegendMarker QPieModelMapper QPieSeries
  QPieSlice QPolarChart QScatterSeries QSplineSeries QStackedBarSeries QVBarModelMapper QVBoxPlotModelMapper
  QVCandlestickModelMapper QVPieModelMapper QVXYModelMapper QValueAxis QXYLegendMarker QXYModelMapper QXYSeries
  QtCharts qabstractaxis.h qabstractbarseries.h qabstractseries.h qarealegendmarker.h qareaseries.h qbarcategoryaxis.h
  qbarlegendmarker.h qbarmodelmapper.h qbarseries.h qbarset.h qboxplotlegendmarker.h qboxplotmodelmapper.h
  qboxplotseries.h qboxset.h qcandlesticklegendmarker.h qcandlestickmodelmapper.h qcandlestickseries.h
  qcandlestickset.h qcategoryaxis.h qchart.h qchartglobal.h qchartview.h qdatetimeaxis.h qhbarmodelmapper.h
  qhboxplotmodelmapper.h qhcandlestickmodelmapper.h qhorizontalbarseries.h qhorizontalpercentbarseries.h
  qhorizontalstackedbarseries.h qhpiemodelmapper.h qhxymodelmapper.h qlegend.h qlegendmarker.h qlineseries.h
  qlogvalueaxis.h qpercentbarseries.h qpielegendmarker.h qpiemodelmapper.h qpieseries.h qpieslice.h qpolarchart.h
  qscatterseries.h qsplineseries.h qstackedbarseries.h qvalueaxis.h qvbarmodelmapper.h qvboxplotmodelmapper.h
  qvcandlestickmodelmapper.h qvpiemodelmapper.h qvxymodelmapper.h qxylegendmarker.h qxymodelmapper.h qxyseries.h
QtConcurrent .
  QtConcurrent QtConcurrentFilter QtConcurrentMap QtConcurrentRun qtaskbuilder.h qtconcurrent_global.h
  qtconcurrentcompilertest.h qtconcurrentexception.h qtconcurrentfilter.h qtconcurrentfilterkernel.h
  qtconcurrentfunctionwrappers.h qtconcurrentiteratekernel.h qtconcurrentmap.h qtconcurrentmapkernel.h
  qtconcurrentmedian.h qtconcurrentreducekernel.h qtconcurrentrun.h qtconcurrentrunbase.h
  qtconcurrentstoredfunctioncall.h qtconcurrenttask.h qtconcurrentthreadengine.h
QtCore .
  QAbstractAnimation QAbstractEventDispatcher QAbstractEventDispatcherV2 QAbstractItemModel QAbstractListModel
  QAbstractNativeEventFilter QAbstractProxyModel QAbstractState QAbstractTableModel QAbstractTransition
  QAnimationDriver QAnimationGroup QAnyStringView QApplicationStatic QArgument QArrayData QArrayDataOps
  QArrayDataPointer QArrayDataPointerRef QAssociativeConstIterator QAssociativeIterable QAssociativeIterator
  QAtomicInt QAtomicInteger QAtomicPointer QAtomicScopedValueRollback QBEInteger QBaseIterator QBasicMutex QBasicTimer
  QBasicUtf8StringView QBigEndianStorageType QBindable QBindingStatus QBindingStorage QBitArray QBitRef
  QBluetoothPermission QBuffer QByteArray QByteArrayAlgorithms QByteArrayData QByteArrayDataPtr QByteArrayList
  QByteArrayListIterator QByteArrayMatcher QByteArrayView QByteRef QCache QCalendar QCalendarPermission QCborArray
  QCborError QCborMap QCborParserError QCborStreamReader QCborStreamWriter QCborValue QCborValueConstRef QCborValueRef
  QChar QCharRef QChildEvent QChronoTimer QCollator QCollatorSortKey QCommandLineOption QCommandLineParser
  QConcatenateTablesProxyModel QConstIterator QConstOverload QContactsPermission QContiguousCache QContiguousCacheData
  QContiguousCacheTypedData QCoreApplication QCryptographicHash QDataStream QDate QDateTime QDeadlineTimer QDebug
  QDebugStateSaver QDeferredDeleteEvent QDir QDirIterator QDirListing QDynamicPropertyChangeEvent QEasingCurve
  QElapsedTimer QEnableSharedFromThis QEvent QEventLoop QEventLoopLocker QEventTransition QException
  QExplicitlySharedDataPointer QFactoryInterface QFile QFileDevice QFileInfo QFileInfoList QFileSelector
  QFileSystemWatcher QFinalState QFlag QFlags QFloat16 QForeach QFunctionPointer QFuture QFutureInterface
  QFutureInterfaceBase QFutureIterator QFutureSynchronizer QFutureWatcher QFutureWatcherBase QGenericArgument
  QGenericReturnArgument QGlobalStatic QHash QHashData QHashDummyValue QHashFunctions QHashHeterogeneousSearch
  QHashIterator QHashNode QHashSeed QHistoryState QIODevice QIODeviceBase QIdentityProxyModel QIncompatibleFlag
  QIntegerForSize QInternal QItemSelection QItemSelectionModel QItemSelectionRange QIterable QIterator QJsonArray
  QJsonDocument QJsonObject QJsonParseError QJsonValue QJsonValueConstRef QJsonValuePtr QJsonValueRef QJsonValueRefPtr
  QKeyCombination QKeyValueIterator QLEInteger QLatin1Char QLatin1Literal QLatin1String QLatin1StringMatcher
  QLatin1StringView QLibrary QLibraryInfo QLine QLineF QLinkedList QLinkedListData QLinkedListIterator QLinkedListNode
  QList QListData QListIterator QListSpecialMethods QListSpecialMethodsBase QLittleEndianStorageType QLocale
  QLocationPermission QLockFile QLoggingCategory QMap QMapData QMapDataBase QMapIterator QMapNode QMapNodeBase
  QMargins QMarginsF QMessageAuthenticationCode QMessageLogContext QMessageLogger QMetaAssociation QMetaClassInfo
  QMetaContainer QMetaEnum QMetaMethod QMetaMethodArgument QMetaMethodReturnArgument QMetaObject QMetaProperty
  QMetaSequence QMetaType QMetaTypeId QMetaTypeId2 QMetaTypeIdQObject QMethodRawArguments QMimeData QMimeDatabase
  QMimeType QModelIndex QModelIndexList QModelRoleData QModelRoleDataSpan QMultiHash QMultiHashIterator QMultiMap
  QMultiMapIterator QMutableByteArrayListIterator QMutableFutureIterator QMutableHashIterator
  QMutableLinkedListIterator QMutableListIterator QMutableMapIterator QMutableMultiHashIterator
  QMutableMultiMapIterator QMutableSetIterator QMutableStringListIterator QMutableVectorIterator QMutex QMutexLocker
  QNativeIpcKey QNoDebug QNonConstOverload QNtfsPermissionCheckGuard QObject QObjectBindableProperty
  QObjectCleanupHandler QObjectComputedProperty QObjectData QObjectList QObjectUserData QOperatingSystemVersionBase
  QOperatingSystemVersionUnexported QOverload QPair QParallelAnimationGroup QPartialOrdering QPauseAnimation
  QPermission QPermissions QPersistentModelIndex QPluginLoader QPluginMetaData QPluginMetaDataV2 QPoint QPointF
  QPointer QProcess QProcessEnvironment QPromise QProperty QPropertyAnimation QPropertyBinding QPropertyBindingError
  QPropertyBindingPrivatePtr QPropertyBindingSourceLocation QPropertyChangeHandler QPropertyData QPropertyNotifier
  QPropertyObserver QPropertyObserverBase QPropertyProxyBindingData QQueue QRandomGenerator QRandomGenerator64
  QReadLocker QReadWriteLock QRect QRectF QRecursiveMutex QRegExp QRegularExpression QRegularExpressionMatch
  QRegularExpressionMatchIterator QResource QReturnArgument QRunnable QSaveFile QScopeGuard QScopedArrayPointer
  QScopedPointer QScopedPointerArrayDeleter QScopedPointerDeleteLater QScopedPointerDeleter
  QScopedPointerObjectDeleteLater QScopedPointerPodDeleter QScopedPropertyUpdateGroup QScopedValueRollback QSemaphore
  QSemaphoreReleaser QSequentialAnimationGroup QSequentialConstIterator QSequentialIterable QSequentialIterator QSet
  QSetIterator QSettings QSharedData QSharedDataPointer QSharedMemory QSharedPointer QSignalBlocker QSignalMapper
  QSignalTransition QSize QSizeF QSocketDescriptor QSocketNotifier QSortFilterProxyModel QSpan QSpecialInteger QStack
  QStandardPaths QState QStateMachine QStaticArrayData QStaticByteArrayData QStaticByteArrayMatcher
  QStaticByteArrayMatcherBase QStaticLatin1StringMatcher QStaticPlugin QStaticStringData QStorageInfo QString
  QStringAlgorithms QStringBuilder QStringConverter QStringConverterBase QStringData QStringDataPtr QStringDecoder
  QStringEncoder QStringList QStringListIterator QStringListModel QStringLiteral QStringMatcher QStringRef
  QStringTokenizer QStringTokenizerBase QStringTokenizerBaseBase QStringView QSysInfo QSystemSemaphore QTaggedIterator
  QTaggedPointer QTemplatedMetaMethodReturnArgument QTemporaryDir QTemporaryFile QTextBoundaryFinder QTextCodec
  QTextDecoder QTextEncoder QTextStream QTextStreamFunction QTextStreamManipulator QThread QThreadPool QThreadStorage
  QThreadStorageData QTime QTimeLine QTimeZone QTimer QTimerEvent QTranslator QTransposeProxyModel QTypeInfo
  QTypeInfoMerger QTypeInfoQuery QTypeRevision QTypedArrayData QUnhandledException QUntypedBindable
  QUntypedPropertyBinding QUntypedPropertyData QUrl QUrlQuery QUrlTwoFlags QUtf8StringView QUuid QVarLengthArray
  QVariant QVariantAnimation QVariantComparisonHelper QVariantConstPointer QVariantHash QVariantList QVariantMap
  QVariantPointer QVariantRef QVector QVectorIterator QVersionNumber QWaitCondition QWeakPointer QWinEventNotifier
  QWriteLocker QXmlStreamAttribute QXmlStreamAttributes QXmlStreamEntityDeclaration QXmlStreamEntityDeclarations
  QXmlStreamEntityResolver QXmlStreamNamespaceDeclaration QXmlStreamNamespaceDeclarations
  QXmlStreamNotationDeclaration QXmlStreamNotationDeclarations QXmlStreamReader QXmlStreamStringRef QXmlStreamWriter
  Q_PID Q_SECURITY_ATTRIBUTES Q_STARTUPINFO Qt QtAlgorithms QtAssert QtCborCommon QtClassHelperMacros
  QtCleanUpFunction QtCompare QtCompilerDetection QtConfig QtConstructorMacros QtContainerFwd QtCore QtDarwinHelpers
  QtDebug QtDeprecationMarkers QtEndian QtEnvironmentVariables QtExceptionHandling QtGlobal QtLogging QtMalloc QtMath
  QtMessageHandler QtMinMax QtMsgHandler QtNumeric QtPlugin QtPluginInstanceFunction QtPluginMetaDataFunction
  QtPreprocessorSupport QtProcessorDetection QtResource QtStartUpFunction QtSwap QtSystemDetection QtTranslation
  QtTypeTraits QtTypes QtVersionChecks q20algorithm.h q20chrono.h q20functional.h q20iterator.h q20map.h q20memory.h
  q20type_traits.h q20vector.h q23functional.h q23utility.h q26numeric.h qabstractanimation.h
  qabstracteventdispatcher.h qabstractitemmodel.h qabstractnativeeventfilter.h qabstractproxymodel.h qabstractstate.h
  qabstracttransition.h qalgorithms.h qanimationgroup.h qanystringview.h qapplicationstatic.h qarraydata.h
  qarraydataops.h qarraydatapointer.h qassert.h qassociativeiterable.h qatomic.h qatomic_bootstrap.h qatomic_cxx11.h
  qatomic_msvc.h qatomicscopedvaluerollback.h qbasicatomic.h qbasictimer.h qbindingstorage.h qbitarray.h qbuffer.h
  qbytearray.h qbytearrayalgorithms.h qbytearraylist.h qbytearraymatcher.h qbytearrayview.h qcache.h qcalendar.h
  qcborarray.h qcborcommon.h qcbormap.h qcborstream.h qcborstreamreader.h qcborstreamwriter.h qcborvalue.h qchar.h
  qchronotimer.h qcollator.h qcommandlineoption.h qcommandlineparser.h qcompare.h qcomparehelpers.h
  qcompilerdetection.h qconcatenatetablesproxymodel.h qconfig.h qconstructormacros.h qcontainerfwd.h qcontainerinfo.h
  qcontiguouscache.h qcoreapplication.h qcoreapplication_platform.h qcoreevent.h qcryptographichash.h qdarwinhelpers.h
  qdatastream.h qdatetime.h qdeadlinetimer.h qdebug.h qdir.h qdiriterator.h qdirlisting.h qeasingcurve.h
  qelapsedtimer.h qendian.h qeventloop.h qeventtransition.h qexception.h qexceptionhandling.h qfactoryinterface.h
  qfile.h qfiledevice.h qfileinfo.h qfileselector.h qfilesystemwatcher.h qfinalstate.h qflags.h qfloat16.h qforeach.h
  qfunctionpointer.h qfunctions_nacl.h qfunctions_vxworks.h qfunctions_winrt.h qfuture.h qfutureinterface.h
  qfuturesynchronizer.h qfuturewatcher.h qgenericatomic.h qglobal.h qglobalstatic.h qhash.h qhashfunctions.h
  qhistorystate.h qidentityproxymodel.h qiodevice.h qiodevicebase.h qisenum.h qitemselectionmodel.h qiterable.h
  qiterator.h qjsonarray.h qjsondocument.h qjsonobject.h qjsonvalue.h qlatin1stringmatcher.h qlatin1stringview.h
  qlibrary.h qlibraryinfo.h qline.h qlinkedlist.h qlist.h qlocale.h qlockfile.h qlogging.h qloggingcategory.h
  qmalloc.h qmap.h qmargins.h qmath.h qmessageauthenticationcode.h qmetacontainer.h qmetaobject.h qmetatype.h
  qmimedata.h qmimedatabase.h qmimetype.h qminmax.h qmutex.h qnamespace.h qnativeinterface.h qnumeric.h qobject.h
  qobjectcleanuphandler.h qobjectdefs.h qoverload.h qpair.h qparallelanimationgroup.h qpauseanimation.h qpermissions.h
  qplugin.h qpluginloader.h qpoint.h qpointer.h qprocess.h qprocessordetection.h qpromise.h qproperty.h
  qpropertyanimation.h qpropertyprivate.h qqueue.h qrandom.h qreadwritelock.h qrect.h qrefcount.h qregexp.h
  qregularexpression.h qresource.h qresultstore.h qrunnable.h qsavefile.h qscopedpointer.h qscopedvaluerollback.h
  qscopeguard.h qsemaphore.h qsequentialanimationgroup.h qsequentialiterable.h qset.h qsettings.h qshareddata.h
  qsharedmemory.h qsharedpointer.h qsignalmapper.h qsignaltransition.h qsimd.h qsize.h qsocketnotifier.h
  qsortfilterproxymodel.h qspan.h qstack.h qstandardpaths.h qstate.h qstatemachine.h qstaticlatin1stringmatcher.h
  qstorageinfo.h qstring.h qstringalgorithms.h qstringbuilder.h qstringconverter.h qstringconverter_base.h
  qstringfwd.h qstringlist.h qstringlistmodel.h qstringliteral.h qstringmatcher.h qstringtokenizer.h qstringview.h
  qswap.h qsysinfo.h qsystemdetection.h qsystemsemaphore.h qt_windows.h qtaggedpointer.h qtclasshelpermacros.h
  qtconfiginclude.h qtconfigmacros.h qtdeprecationdefinitions.h qtdeprecationmarkers.h qtemporarydir.h
  qtemporaryfile.h qtenvironmentvariables.h qtestsupport_core.h qtextboundaryfinder.h qtextcodec.h qtextstream.h
  qthread.h qthreadpool.h qthreadstorage.h qtimeline.h qtimer.h qtimezone.h qtipccommon.h qtmetamacros.h
  qtmochelpers.h qtnoop.h qtpreprocessorsupport.h qtranslator.h qtransposeproxymodel.h qtresource.h qtsymbolmacros.h
  qttranslation.h qttypetraits.h qtversionchecks.h qtypeinfo.h qtyperevision.h qtypes.h qtypetraits.h qurl.h
  qurlquery.h qutf8stringview.h quuid.h qvariant.h qvariantanimation.h qvarianthash.h qvariantlist.h qvariantmap.h
  qvarlengtharray.h qvector.h qversionnumber.h qversiontagging.h qwaitcondition.h qwineventnotifier.h qxmlstream.h
  qxpfunctional.h qxptype_traits.h qyieldcpu.h
QtDBus .
  QDBusAbstractAdaptor QDBusAbstractInterface QDBusAbstractInterfaceBase QDBusArgument QDBusConnection
  QDBusConnectionInterface QDBusContext QDBusError QDBusInterface QDBusMessage QDBusMetaType QDBusObjectPath
  QDBusPendingCall QDBusPendingCallWatcher QDBusPendingReply QDBusPendingReplyBase QDBusPendingReplyData QDBusReply
  QDBusServer QDBusServiceWatcher QDBusSignature QDBusUnixFileDescriptor QDBusVariant QDBusVirtualObject QtDBus
  qdbusabstractadaptor.h qdbusabstractinterface.h qdbusargument.h qdbusconnection.h qdbusconnectioninterface.h
  qdbuscontext.h qdbuserror.h qdbusextratypes.h qdbusinterface.h qdbusmacros.h qdbusmessage.h qdbusmetatype.h
  qdbuspendingcall.h qdbuspendingreply.h qdbusreply.h qdbusserver.h qdbusservicewatcher.h qdbusunixfiledescriptor.h
  qdbusvirtualobject.h qtdbusglobal.h
QtDesigner .
  QAbstractExtensionFactory QAbstractExtensionManager QAbstractFormBuilder QDesignerActionEditorInterface
  QDesignerComponents QDesignerContainerExtension QDesignerCustomWidgetCollectionInterface
  QDesignerCustomWidgetInterface QDesignerDnDItemInterface QDesignerDynamicPropertySheetExtension
  QDesignerExportWidget QDesignerExtraInfoExtension QDesignerFormEditorInterface QDesignerFormEditorPluginInterface
  QDesignerFormWindowCursorInterface QDesignerFormWindowInterface QDesignerFormWindowManagerInterface
  QDesignerFormWindowToolInterface QDesignerIntegration QDesignerIntegrationInterface QDesignerLanguageExtension
  QDesignerLayoutDecorationExtension QDesignerMemberSheetExtension QDesignerMetaDataBaseInterface
  QDesignerMetaDataBaseItemInterface QDesignerNewFormWidgetInterface QDesignerObjectInspectorInterface
  QDesignerOptionsPageInterface QDesignerPromotionInterface QDesignerPropertyEditorInterface
  QDesignerPropertySheetExtension QDesignerResourceBrowserInterface QDesignerSettingsInterface
  QDesignerTaskMenuExtension QDesignerWidgetBoxInterface QDesignerWidgetDataBaseInterface
  QDesignerWidgetDataBaseItemInterface QDesignerWidgetFactoryInterface QExtensionFactory QExtensionManager
  QFormBuilder QtDesigner qdesigner_components.h qdesigner_components_global.h qdesignerexportwidget.h
  qextensionmanager.h
QtDesignerComponents .
  QtDesignerComponents
QtGui .
  QAbstractFileIconProvider QAbstractTextDocumentLayout QAbstractUndoItem QAccessible QAccessibleActionInterface
  QAccessibleAnnouncementEvent QAccessibleApplication QAccessibleAttributesInterface QAccessibleBridge
  QAccessibleBridgePlugin QAccessibleEditableTextInterface QAccessibleEvent QAccessibleHyperlinkInterface
  QAccessibleImageInterface QAccessibleInterface QAccessibleObject QAccessiblePlugin QAccessibleSelectionInterface
  QAccessibleStateChangeEvent QAccessibleTableCellInterface QAccessibleTableInterface QAccessibleTableModelChangeEvent
  QAccessibleTextCursorEvent QAccessibleTextInsertEvent QAccessibleTextInterface QAccessibleTextRemoveEvent
  QAccessibleTextSelectionEvent QAccessibleTextUpdateEvent QAccessibleValueChangeEvent QAccessibleValueInterface
  QAction QActionEvent QActionGroup QApplicationStateChangeEvent QBackingStore QBitmap QBrush QBrushData
  QBrushDataPointerDeleter QChildWindowEvent QClipboard QCloseEvent QColor QColorSpace QColorTransform
  QConicalGradient QContextMenuEvent QCursor QDesktopServices QDoubleValidator QDrag QDragEnterEvent QDragLeaveEvent
  QDragMoveEvent QDropEvent QEnterEvent QEventPoint QExposeEvent QFileOpenEvent QFileSystemModel QFocusEvent QFont
  QFontDatabase QFontInfo QFontMetrics QFontMetricsF QGenericMatrix QGenericPlugin QGenericPluginFactory QGlyphRun
  QGradient QGradientStop QGradientStops QGuiApplication QHelpEvent QHideEvent QHoverEvent QIcon QIconDragEvent
  QIconEngine QIconEnginePlugin QIconEngineV2 QImage QImageCleanupFunction QImageIOHandler QImageIOPlugin QImageReader
  QImageTextKeyLang QImageWriter QInputDevice QInputEvent QInputMethod QInputMethodEvent QInputMethodQueryEvent
  QIntValidator QKeyEvent QKeySequence QLinearGradient QMatrix QMatrix2x2 QMatrix2x3 QMatrix2x4 QMatrix3x2 QMatrix3x3
  QMatrix3x4 QMatrix4x2 QMatrix4x3 QMatrix4x4 QMouseEvent QMoveEvent QMovie QNativeGestureEvent QOffscreenSurface
  QOpenGLBuffer QOpenGLContext QOpenGLContextGroup QOpenGLDebugLogger QOpenGLDebugMessage QOpenGLExtraFunctions
  QOpenGLExtraFunctionsPrivate QOpenGLFramebufferObject QOpenGLFramebufferObjectFormat QOpenGLFunctions
  QOpenGLFunctionsPrivate QOpenGLFunctions_ES2 QOpenGLPaintDevice QOpenGLPixelTransferOptions QOpenGLShader
  QOpenGLShaderProgram QOpenGLTexture QOpenGLTextureBlitter QOpenGLTimeMonitor QOpenGLTimerQuery
  QOpenGLVersionFunctions QOpenGLVersionProfile QOpenGLVertexArrayObject QOpenGLWindow QPageLayout QPageRanges
  QPageSize QPagedPaintDevice QPaintDevice QPaintDeviceWindow QPaintEngine QPaintEngineState QPaintEvent QPainter
  QPainterPath QPainterPathStroker QPalette QPdfOutputIntent QPdfWriter QPen QPicture QPictureFormatPlugin QPictureIO
  QPixelFormat QPixmap QPixmapCache QPlatformSurfaceEvent QPointerEvent QPointingDevice QPointingDeviceUniqueId
  QPolygon QPolygonF QQuaternion QRadialGradient QRasterWindow QRawFont QRegExpValidator QRegion
  QRegularExpressionValidator QResizeEvent QRgb QRgba64 QRgbaFloat QRgbaFloat16 QRgbaFloat32 QScreen
  QScreenOrientationChangeEvent QScrollEvent QScrollPrepareEvent QSessionManager QShortcut QShortcutEvent QShowEvent
  QSinglePointEvent QStandardItem QStandardItemModel QStaticText QStatusTipEvent QStyleHints QSurface QSurfaceFormat
  QSyntaxHighlighter QTabletEvent QTextBlock QTextBlockFormat QTextBlockGroup QTextBlockUserData QTextCharFormat
  QTextCursor QTextDocument QTextDocumentFragment QTextDocumentWriter QTextFormat QTextFragment QTextFrame
  QTextFrameFormat QTextFrameLayoutData QTextImageFormat QTextInlineObject QTextItem QTextLayout QTextLength QTextLine
  QTextList QTextListFormat QTextObject QTextObjectInterface QTextOption QTextTable QTextTableCell
  QTextTableCellFormat QTextTableFormat QToolBarChangeEvent QTouchDevice QTouchEvent QTransform QUndoCommand
  QUndoGroup QUndoStack QValidator QVector2D QVector3D QVector4D QVulkanDeviceFunctions QVulkanExtension
  QVulkanFunctions QVulkanInfoVector QVulkanInstance QVulkanLayer QVulkanWindow QVulkanWindowRenderer
  QWhatsThisClickedEvent QWheelEvent QWidgetList QWidgetMapper QWidgetSet QWindow QWindowList QWindowStateChangeEvent
  QtEvents QtGui qabstractfileiconprovider.h qabstracttextdocumentlayout.h qaccessible.h qaccessible_base.h
  qaccessiblebridge.h qaccessibleobject.h qaccessibleplugin.h qaction.h qactiongroup.h qbackingstore.h qbitmap.h
  qbrush.h qclipboard.h qcolor.h qcolorspace.h qcolortransform.h qcursor.h qdesktopservices.h qdrag.h qevent.h
  qeventpoint.h qfilesystemmodel.h qfont.h qfontdatabase.h qfontinfo.h qfontmetrics.h qgenericmatrix.h
  qgenericplugin.h qgenericpluginfactory.h qglyphrun.h qguiapplication.h qguiapplication_platform.h qicon.h
  qiconengine.h qiconengineplugin.h qimage.h qimageiohandler.h qimagereader.h qimagewriter.h qinputdevice.h
  qinputmethod.h qkeysequence.h qmatrix.h qmatrix4x4.h qmovie.h qoffscreensurface.h qoffscreensurface_platform.h
  qopengl.h qopenglbuffer.h qopenglcontext.h qopenglcontext_platform.h qopengldebug.h qopengles2ext.h qopenglext.h
  qopenglextrafunctions.h qopenglframebufferobject.h qopenglfunctions.h qopenglfunctions_es2.h qopenglpaintdevice.h
  qopenglpixeltransferoptions.h qopenglshaderprogram.h qopengltexture.h qopengltextureblitter.h qopengltimerquery.h
  qopenglversionfunctions.h qopenglvertexarrayobject.h qopenglwindow.h qpagedpaintdevice.h qpagelayout.h qpageranges.h
  qpagesize.h qpaintdevice.h qpaintdevicewindow.h qpaintengine.h qpainter.h qpainterpath.h qpalette.h
  qpdfoutputintent.h qpdfwriter.h qpen.h qpicture.h qpictureformatplugin.h qpixelformat.h qpixmap.h qpixmapcache.h
  qpointingdevice.h qpolygon.h qquaternion.h qrasterwindow.h qrawfont.h qregion.h qrgb.h qrgba64.h qrgbafloat.h
  qscreen.h qscreen_platform.h qsessionmanager.h qshortcut.h qstandarditemmodel.h qstatictext.h qstylehints.h
  qsurface.h qsurfaceformat.h qsyntaxhighlighter.h qtestsupport_gui.h qtextcursor.h qtextdocument.h
  qtextdocumentfragment.h qtextdocumentwriter.h qtextformat.h qtextlayout.h qtextlist.h qtextobject.h qtextoption.h
  qtexttable.h qtguiglobal.h qtouchdevice.h qtransform.h qundogroup.h qundostack.h qvalidator.h qvector2d.h
  qvector3d.h qvector4d.h qvectornd.h qvulkanfunctions.h qvulkaninstance.h qvulkanwindow.h qwindow.h qwindowdefs.h
  qwindowdefs_win.h
QtHelp .
  QCompressedHelpInfo QHelpContentItem QHelpContentModel QHelpContentWidget QHelpEngine QHelpEngineCore
  QHelpFilterData QHelpFilterEngine QHelpFilterSettingsWidget QHelpGlobal QHelpIndexModel QHelpIndexWidget QHelpLink
  QHelpSearchEngine QHelpSearchQuery QHelpSearchQueryWidget QHelpSearchResult QHelpSearchResultWidget QtHelp
  qcompressedhelpinfo.h qhelp_global.h qhelpcontentwidget.h qhelpengine.h qhelpenginecore.h qhelpfilterdata.h
  qhelpfilterengine.h qhelpfiltersettingswidget.h qhelpindexwidget.h qhelplink.h qhelpsearchengine.h
  qhelpsearchquerywidget.h qhelpsearchresultwidget.h
QtMultimedia .
  QAbstractAudioDeviceInfo QAbstractAudioInput QAbstractAudioOutput QAbstractPlanarVideoBuffer QAbstractVideoBuffer
  QAbstractVideoFilter QAbstractVideoSurface QAudio QAudioBuffer QAudioBufferInput QAudioBufferOutput QAudioDecoder
  QAudioDecoderControl QAudioDevice QAudioDeviceInfo QAudioEncoderSettings QAudioEncoderSettingsControl QAudioFormat
  QAudioFrame QAudioInput QAudioInputSelectorControl QAudioOutput QAudioOutputSelectorControl QAudioProbe
  QAudioRecorder QAudioRoleControl QAudioSink QAudioSource QAudioSystemFactoryInterface QAudioSystemPlugin QCamera
  QCameraCaptureBufferFormatControl QCameraCaptureDestinationControl QCameraControl QCameraDevice QCameraExposure
  QCameraExposureControl QCameraFeedbackControl QCameraFlashControl QCameraFocus QCameraFocusControl QCameraFocusZone
  QCameraFocusZoneList QCameraFormat QCameraImageCapture QCameraImageCaptureControl QCameraImageProcessing
  QCameraImageProcessingControl QCameraInfo QCameraInfoControl QCameraLocksControl QCameraViewfinderSettings
  QCameraViewfinderSettingsControl QCameraViewfinderSettingsControl2 QCameraZoomControl QCapturableWindow
  QCustomAudioRoleControl QImageCapture QImageEncoderControl QImageEncoderSettings QMediaAudioProbeControl
  QMediaAvailabilityControl QMediaBindableInterface QMediaCaptureSession QMediaContainerControl QMediaContent
  QMediaControl QMediaDevices QMediaFormat QMediaGaplessPlaybackControl QMediaMetaData QMediaNetworkAccessControl
  QMediaObject QMediaPlayer QMediaPlayerControl QMediaPlaylist QMediaRecorder QMediaRecorderControl QMediaResource
  QMediaResourceList QMediaService QMediaServiceCameraInfoInterface QMediaServiceDefaultDeviceInterface
  QMediaServiceFeaturesInterface QMediaServiceProviderFactoryInterface QMediaServiceProviderHint
  QMediaServiceProviderPlugin QMediaServiceSupportedDevicesInterface QMediaServiceSupportedFormatsInterface
  QMediaStreamsControl QMediaTimeInterval QMediaTimeRange QMediaVideoProbeControl QMetaDataReaderControl
  QMetaDataWriterControl QMultimedia QRadioData QRadioDataControl QRadioTuner QRadioTunerControl QScreenCapture QSound
  QSoundEffect QVideoDeviceSelectorControl QVideoEncoderSettings QVideoEncoderSettingsControl QVideoFilterRunnable
  QVideoFrame QVideoFrameFormat QVideoFrameInput QVideoProbe QVideoRendererControl QVideoSink QVideoSurfaceFormat
  QVideoWindowControl QWaveDecoder QWindowCapture QtAudio QtMultimedia qabstractvideobuffer.h qabstractvideofilter.h
  qabstractvideosurface.h qaudio.h qaudiobuffer.h qaudiobufferinput.h qaudiobufferoutput.h qaudiodecoder.h
  qaudiodecodercontrol.h qaudiodevice.h qaudiodeviceinfo.h qaudioencodersettingscontrol.h qaudioformat.h qaudioinput.h
  qaudioinputselectorcontrol.h qaudiooutput.h qaudiooutputselectorcontrol.h qaudioprobe.h qaudiorecorder.h
  qaudiorolecontrol.h qaudiosink.h qaudiosource.h qaudiosystem.h qaudiosystemplugin.h qcamera.h
  qcameracapturebufferformatcontrol.h qcameracapturedestinationcontrol.h qcameracontrol.h qcameradevice.h
  qcameraexposure.h qcameraexposurecontrol.h qcamerafeedbackcontrol.h qcameraflashcontrol.h qcamerafocus.h
  qcamerafocuscontrol.h qcameraimagecapture.h qcameraimagecapturecontrol.h qcameraimageprocessing.h
  qcameraimageprocessingcontrol.h qcamerainfo.h qcamerainfocontrol.h qcameralockscontrol.h qcameraviewfindersettings.h
  qcameraviewfindersettingscontrol.h qcamerazoomcontrol.h qcapturablewindow.h qcustomaudiorolecontrol.h
  qimagecapture.h qimageencodercontrol.h qmediaaudioprobecontrol.h qmediaavailabilitycontrol.h
  qmediabindableinterface.h qmediacapturesession.h qmediacontainercontrol.h qmediacontent.h qmediacontrol.h
  qmediadevices.h qmediaencodersettings.h qmediaenumdebug.h qmediaformat.h qmediagaplessplaybackcontrol.h
  qmediametadata.h qmedianetworkaccesscontrol.h qmediaobject.h qmediaplayer.h qmediaplayercontrol.h qmediaplaylist.h
  qmediarecorder.h qmediarecordercontrol.h qmediaresource.h qmediaservice.h qmediaserviceproviderplugin.h
  qmediastreamscontrol.h qmediatimerange.h qmediavideoprobecontrol.h qmetadatareadercontrol.h qmetadatawritercontrol.h
  qmultimedia.h qradiodata.h qradiodatacontrol.h qradiotuner.h qradiotunercontrol.h qscreencapture.h qsound.h
  qsoundeffect.h qtaudio.h qtmultimediadefs.h qtmultimediaglobal.h qtvideo.h qvideodeviceselectorcontrol.h
  qvideoencodersettingscontrol.h qvideoframe.h qvideoframeformat.h qvideoframeinput.h qvideoprobe.h
  qvideorenderercontrol.h qvideosink.h qvideosurfaceformat.h qvideowindowcontrol.h qwavedecoder.h qwindowcapture.h
QtMultimediaGstTools .
  QtMultimediaGstTools
QtMultimediaQuick .
  QtMultimediaQuick
QtMultimediaWidgets .
  QCameraViewfinder QGraphicsVideoItem QVideoWidget QVideoWidgetControl QtMultimediaWidgets qcameraviewfinder.h
  qgraphicsvideoitem.h qtmultimediawidgetdefs.h qtmultimediawidgetsglobal.h qvideowidget.h qvideowidgetcontrol.h
QtNetwork .
  QAbstractNetworkCache QAbstractSocket QAuthenticator QDnsDomainNameRecord QDnsHostAddressRecord QDnsLookup
  QDnsMailExchangeRecord QDnsServiceRecord QDnsTextRecord QDnsTlsAssociationRecord QDtls QDtlsClientVerifier
  QFormDataBuilder QFormDataPartBuilder QHostAddress QHostInfo QHstsPolicy QHttp1Configuration QHttp2Configuration
  QHttpHeaders QHttpMultiPart QHttpPart QIPv6Address QLocalServer QLocalSocket QNetworkAccessManager
  QNetworkAddressEntry QNetworkCacheMetaData QNetworkConfiguration QNetworkConfigurationManager QNetworkCookie
  QNetworkCookieJar QNetworkDatagram QNetworkDiskCache QNetworkInformation QNetworkInterface QNetworkProxy
  QNetworkProxyFactory QNetworkProxyQuery QNetworkReply QNetworkRequest QNetworkRequestFactory QNetworkSession
  QOcspResponse QPasswordDigestor QRestAccessManager QRestReply QSctpServer QSctpSocket QSsl QSslCertificate
  QSslCertificateExtension QSslCipher QSslConfiguration QSslDiffieHellmanParameters QSslEllipticCurve QSslError
  QSslKey QSslPreSharedKeyAuthenticator QSslServer QSslSocket QTcpServer QTcpSocket QUdpSocket Q_IPV6ADDR QtNetwork
  qabstractnetworkcache.h qabstractsocket.h qauthenticator.h qdnslookup.h qdtls.h qformdatabuilder.h qhostaddress.h
  qhostinfo.h qhstspolicy.h qhttp1configuration.h qhttp2configuration.h qhttpheaders.h qhttpmultipart.h qlocalserver.h
  qlocalsocket.h qnetworkaccessmanager.h qnetworkconfigmanager.h qnetworkconfiguration.h qnetworkcookie.h
  qnetworkcookiejar.h qnetworkdatagram.h qnetworkdiskcache.h qnetworkinformation.h qnetworkinterface.h qnetworkproxy.h
  qnetworkreply.h qnetworkrequest.h qnetworkrequestfactory.h qnetworksession.h qocspresponse.h qpassworddigestor.h
  qrestaccessmanager.h qrestreply.h qsctpserver.h qsctpsocket.h qssl.h qsslcertificate.h qsslcertificateextension.h
  qsslcipher.h qsslconfiguration.h qssldiffiehellmanparameters.h qsslellipticcurve.h qsslerror.h qsslkey.h
  qsslpresharedkeyauthenticator.h qsslserver.h qsslsocket.h qtcpserver.h qtcpsocket.h qtnetworkglobal.h qudpsocket.h
QtNfc .
  QNdefFilter QNdefMessage QNdefNfcIconRecord QNdefNfcSmartPosterRecord QNdefNfcTextRecord QNdefNfcUriRecord
  QNdefRecord QNearFieldManager QNearFieldShareManager QNearFieldShareTarget QNearFieldTarget QQmlNdefRecord QtNfc
  qndeffilter.h qndefmessage.h qndefnfcsmartposterrecord.h qndefnfctextrecord.h qndefnfcurirecord.h qndefrecord.h
  qnearfieldmanager.h qnearfieldsharemanager.h qnearfieldsharetarget.h qnearfieldtarget.h qnfcglobal.h
  qqmlndefrecord.h qtnfcglobal.h
QtOpenGL .
  QGL QGLBuffer QGLColormap QGLContext QGLFormat QGLFramebufferObject QGLFramebufferObjectFormat QGLFunctions
  QGLFunctionsPrivate QGLPixelBuffer QGLShader QGLShaderProgram QGLWidget QOpenGLBuffer QOpenGLDebugLogger
  QOpenGLDebugMessage QOpenGLFramebufferObject QOpenGLFramebufferObjectFormat QOpenGLPaintDevice
  QOpenGLPixelTransferOptions QOpenGLShader QOpenGLShaderProgram QOpenGLTexture QOpenGLTextureBlitter
  QOpenGLTimeMonitor QOpenGLTimerQuery QOpenGLVersionFunctions QOpenGLVersionFunctionsFactory QOpenGLVersionProfile
  QOpenGLVertexArrayObject QOpenGLWindow QtOpenGL qgl.h qglbuffer.h qglcolormap.h qglframebufferobject.h
  qglfunctions.h qglpixelbuffer.h qglshaderprogram.h qopenglbuffer.h qopengldebug.h qopenglframebufferobject.h
  qopenglpaintdevice.h qopenglpixeltransferoptions.h qopenglshaderprogram.h qopengltexture.h qopengltextureblitter.h
  qopengltimerquery.h qopenglversionfunctions.h qopenglversionfunctionsfactory.h qopenglversionprofile.h
  qopenglvertexarrayobject.h qopenglwindow.h qtopenglglobal.h
QtOpenGLExtensions .
  QOpenGLExtensions QtOpenGLExtensions qopenglextensions.h
QtPacketProtocol .
  QtPacketProtocol
QtPlatformHeaders .
  QCocoaNativeContext QCocoaWindowFunctions QEGLNativeContext QEglFSFunctions QGLXNativeContext QLinuxFbFunctions
  QPlatformHeaderHelper QWGLNativeContext QWaylandWindowFunctions QWindowsWindowFunctions QXcbScreenFunctions
  QXcbWindowFunctions QtPlatformHeaders qcocoanativecontext.h qcocoawindowfunctions.h qeglfsfunctions.h
  qeglnativecontext.h qglxnativecontext.h qlinuxfbfunctions.h qplatformheaderhelper.h qwaylandwindowfunctions.h
  qwglnativecontext.h qwindowswindowfunctions.h qxcbscreenfunctions.h qxcbwindowfunctions.h
QtPrintSupport QtGui .
  QAbstractPrintDialog QPageSetupDialog QPrintDialog QPrintEngine QPrintPreviewDialog QPrintPreviewWidget QPrinter
  QPrinterInfo QtPrintSupport qabstractprintdialog.h qpagesetupdialog.h qprintdialog.h qprintengine.h qprinter.h
  qprinterinfo.h qprintpreviewdialog.h qprintpreviewwidget.h qtprintsupportglobal.h
QtQml .
  QJSEngine QJSList QJSListForInIterator QJSListForOfIterator QJSListIndexClamp QJSManagedValue QJSNumberCoercion
  QJSPrimitiveValue QJSValue QJSValueIterator QJSValueList QQmlAbstractUrlInterceptor QQmlApplicationEngine
  QQmlComponent QQmlContext QQmlDebuggingEnabler QQmlEngine QQmlEngineExtensionInterface QQmlEngineExtensionPlugin
  QQmlError QQmlExpression QQmlExtensionInterface QQmlExtensionPlugin QQmlFile QQmlFileSelector QQmlImageProviderBase
  QQmlIncubationController QQmlIncubator QQmlInfo QQmlListProperty QQmlListReference QQmlModuleRegistration
  QQmlNetworkAccessManagerFactory QQmlParserStatus QQmlProperties QQmlProperty QQmlPropertyMap QQmlPropertyValueSource
  QQmlScriptString QQmlTypeInfo QQmlTypeNotAvailable QQmlTypesExtensionInterface QmlTypeAndRevisionsRegistration QtQml
  qjsengine.h qjslist.h qjsmanagedvalue.h qjsnumbercoercion.h qjsprimitivevalue.h qjsvalue.h qjsvalueiterator.h qqml.h
  qqmlabstracturlinterceptor.h qqmlapplicationengine.h qqmlcomponent.h qqmlcontext.h qqmldebug.h qqmlengine.h
  qqmlerror.h qqmlexpression.h qqmlextensioninterface.h qqmlextensionplugin.h qqmlfile.h qqmlfileselector.h
  qqmlincubator.h qqmlinfo.h qqmllist.h qqmlmoduleregistration.h qqmlnetworkaccessmanagerfactory.h qqmlparserstatus.h
  qqmlprivate.h qqmlproperty.h qqmlpropertymap.h qqmlpropertyvaluesource.h qqmlregistration.h qqmlscriptstring.h
  qtqmlcompilerglobal.h qtqmlglobal.h
QtQmlDebug .
  QtQmlDebug
QtQmlModels .
  QtQmlModels qtqmlmodelsglobal.h
QtQmlWorkerScript .
  QtQmlWorkerScript qtqmlworkerscriptglobal.h
QtQuick .
  QQuickAsyncImageProvider QQuickFramebufferObject QQuickGraphicsConfiguration QQuickGraphicsDevice
  QQuickImageProvider QQuickImageResponse QQuickItem QQuickItemGrabResult QQuickOpenGLUtils QQuickPaintedItem
  QQuickRenderControl QQuickRenderTarget QQuickRhiItem QQuickRhiItemRenderer QQuickTextDocument QQuickTextureFactory
  QQuickTransform QQuickView QQuickWindow QSGAbstractRenderer QSGBasicGeometryNode QSGClipNode QSGDynamicTexture
  QSGEngine QSGFlatColorMaterial QSGGeometry QSGGeometryNode QSGImageNode QSGMaterial QSGMaterialRhiShader
  QSGMaterialShader QSGMaterialType QSGNinePatchNode QSGNode QSGNodeVisitor QSGOpacityNode QSGOpaqueTextureMaterial
  QSGRectangleNode QSGRenderNode QSGRendererInterface QSGRootNode QSGSimpleMaterial
  QSGSimpleMaterialComparableMaterial QSGSimpleMaterialShader QSGSimpleRectNode QSGSimpleTextureNode QSGTextNode
  QSGTexture QSGTextureMaterial QSGTextureProvider QSGTransformNode QSGVertexColorMaterial QtQuick
  qquickframebufferobject.h qquickgraphicsconfiguration.h qquickgraphicsdevice.h qquickimageprovider.h qquickitem.h
  qquickitemgrabresult.h qquickopenglutils.h qquickpainteditem.h qquickrendercontrol.h qquickrendertarget.h
  qquickrhiitem.h qquicktextdocument.h qquickview.h qquickwindow.h qsgabstractrenderer.h qsgengine.h
  qsgflatcolormaterial.h qsggeometry.h qsgimagenode.h qsgmaterial.h qsgmaterialrhishader.h qsgmaterialshader.h
  qsgmaterialtype.h qsgninepatchnode.h qsgnode.h qsgrectanglenode.h qsgrendererinterface.h qsgrendernode.h
  qsgsimplematerial.h qsgsimplerectnode.h qsgsimpletexturenode.h qsgtextnode.h qsgtexture.h qsgtexture_platform.h
  qsgtexturematerial.h qsgtextureprovider.h qsgvertexcolormaterial.h qtquickglobal.h
QtQuickParticles .
  QtQuickParticles
QtQuickShapes .
  QtQuickShapes qquickshapesglobal.h
QtQuickTest .
  QtQuickTest quicktest.h quicktestglobal.h
QtQuickWidgets .
  QQuickWidget QtQuickWidgets qquickwidget.h qtquickwidgetsglobal.h
QtScript .
  QScriptClass QScriptClassPropertyIterator QScriptContext QScriptContextInfo QScriptContextInfoList QScriptEngine
  QScriptEngineAgent QScriptExtensionInterface QScriptExtensionPlugin QScriptProgram QScriptString
  QScriptSyntaxCheckResult QScriptValue QScriptValueIterator QScriptValueList QScriptable QtScript qscriptable.h
  qscriptclass.h qscriptclasspropertyiterator.h qscriptcontext.h qscriptcontextinfo.h qscriptengine.h
  qscriptengineagent.h qscriptextensioninterface.h qscriptextensionplugin.h qscriptprogram.h qscriptstring.h
  qscriptvalue.h qscriptvalueiterator.h qtscriptglobal.h
QtScriptTools .
  QScriptEngineDebugger QtScriptTools qscriptenginedebugger.h
QtSerialPort .
  QSerialPort QSerialPortInfo QtSerialPort qserialport.h qserialportglobal.h qserialportinfo.h
QtSql .
  QSql QSqlDatabase QSqlDriver QSqlDriverCreator QSqlDriverCreatorBase QSqlDriverPlugin QSqlError QSqlField QSqlIndex
  QSqlQuery QSqlQueryModel QSqlRecord QSqlRelation QSqlRelationalDelegate QSqlRelationalTableModel QSqlResult
  QSqlTableModel QtSql qsql.h qsqldatabase.h qsqldriver.h qsqldriverplugin.h qsqlerror.h qsqlfield.h qsqlindex.h
  qsqlquery.h qsqlquerymodel.h qsqlrecord.h qsqlrelationaldelegate.h qsqlrelationaltablemodel.h qsqlresult.h
  qsqltablemodel.h qtsqlglobal.h
QtSvg .
  QGraphicsSvgItem QSvgGenerator QSvgRenderer QSvgWidget QtSvg qgraphicssvgitem.h qsvggenerator.h qsvgrenderer.h
  qsvgwidget.h qtsvgglobal.h
QtTest .
  QAbstractItemModelTester QEventSizeOfChecker QSignalSpy QSpontaneKeyEvent QTest QTestAccessibility QTestData
  QTestDelayEvent QTestEvent QTestEventList QTestEventLoop QTestKeyClicksEvent QTestKeyEvent QTestMouseEvent
  QtCoverageScanner QtTest QtTestGui QtTestNetwork QtTestWidgets qabstractitemmodeltester.h qbenchmark.h
  qbenchmarkmetric.h qsignalspy.h qtest.h qtest_global.h qtest_gui.h qtest_network.h qtest_widgets.h qtestaccessible.h
  qtestassert.h qtestcase.h qtestdata.h qtestevent.h qtesteventloop.h qtestkeyboard.h qtestmouse.h
  qtestspontaneevent.h qtestsystem.h qtesttostring.h qtesttouch.h qtestwheel.h qttestglobal.h
QtUiPlugin .
  QDesignerCustomWidgetCollectionInterface QDesignerCustomWidgetInterface QDesignerExportWidget QtUiPlugin
  qdesignerexportwidget.h
QtUiTools .
  QUiLoader QtUiTools quiloader.h
QtWebEngine .
  QQuickWebEngineProfile QQuickWebEngineScript QtWebEngine qquickwebengineprofile.h qquickwebenginescript.h
  qtwebengineglobal.h
QtWebEngineCore .
  QWebEngineCallback QWebEngineClientCertificateStore QWebEngineCookieStore QWebEngineFindTextResult
  QWebEngineHttpRequest QWebEngineNotification QWebEngineQuotaRequest QWebEngineRegisterProtocolHandlerRequest
  QWebEngineUrlRequestInfo QWebEngineUrlRequestInterceptor QWebEngineUrlRequestJob QWebEngineUrlScheme
  QWebEngineUrlSchemeHandler QtWebEngineCore qtwebenginecoreglobal.h qwebenginecallback.h
  qwebengineclientcertificatestore.h qwebenginecookiestore.h qwebenginefindtextresult.h qwebenginehttprequest.h
  qwebenginenotification.h qwebenginequotarequest.h qwebengineregisterprotocolhandlerrequest.h
  qwebengineurlrequestinfo.h qwebengineurlrequestinterceptor.h qwebengineurlrequestjob.h qwebengineurlscheme.h
  qwebengineurlschemehandler.h
QtWebEngineWidgets .
  QWebEngineCertificateError QWebEngineClientCertificateSelection QWebEngineContextMenuData QWebEngineDownloadItem
  QWebEngineFullScreenRequest QWebEngineHistory QWebEngineHistoryItem QWebEnginePage QWebEngineProfile
  QWebEngineScript QWebEngineScriptCollection QWebEngineSettings QWebEngineView QtWebEngineWidgets
  qtwebenginewidgetsglobal.h qwebenginecertificateerror.h qwebengineclientcertificateselection.h
  qwebenginecontextmenudata.h qwebenginedownloaditem.h qwebenginefullscreenrequest.h qwebenginehistory.h
  qwebenginepage.h qwebengineprofile.h qwebenginescript.h qwebenginescriptcollection.h qwebenginesettings.h
  qwebengineview.h
QtWebSockets .
  QMaskGenerator QWebSocket QWebSocketCorsAuthenticator QWebSocketProtocol QWebSocketServer QtWebSockets
  qmaskgenerator.h qwebsocket.h qwebsocketcorsauthenticator.h qwebsocketprotocol.h qwebsockets_global.h
  qwebsocketserver.h
QtWidgets QtGui .
  QAbstractButton QAbstractGraphicsShapeItem QAbstractItemDelegate QAbstractItemView QAbstractScrollArea
  QAbstractSlider QAbstractSpinBox QAccessibleWidget QAction QActionGroup QApplication QBoxLayout QButtonGroup
  QCalendarWidget QCheckBox QColorDialog QColormap QColumnView QComboBox QCommandLinkButton QCommonStyle QCompleter
  QDataWidgetMapper QDateEdit QDateTimeEdit QDesktopWidget QDial QDialog QDialogButtonBox QDirModel QDockWidget
  QDoubleSpinBox QErrorMessage QFileDialog QFileIconProvider QFileSystemModel QFocusFrame QFontComboBox QFontDialog
  QFormLayout QFrame QGesture QGestureEvent QGestureRecognizer QGraphicsAnchor QGraphicsAnchorLayout
  QGraphicsBlurEffect QGraphicsColorizeEffect QGraphicsDropShadowEffect QGraphicsEffect QGraphicsEllipseItem
  QGraphicsGridLayout QGraphicsItem QGraphicsItemAnimation QGraphicsItemGroup QGraphicsLayout QGraphicsLayoutItem
  QGraphicsLineItem QGraphicsLinearLayout QGraphicsObject QGraphicsOpacityEffect QGraphicsPathItem QGraphicsPixmapItem
  QGraphicsPolygonItem QGraphicsProxyWidget QGraphicsRectItem QGraphicsRotation QGraphicsScale QGraphicsScene
  QGraphicsSceneContextMenuEvent QGraphicsSceneDragDropEvent QGraphicsSceneEvent QGraphicsSceneHelpEvent
  QGraphicsSceneHoverEvent QGraphicsSceneMouseEvent QGraphicsSceneMoveEvent QGraphicsSceneResizeEvent
  QGraphicsSceneWheelEvent QGraphicsSimpleTextItem QGraphicsTextItem QGraphicsTransform QGraphicsView QGraphicsWidget
  QGridLayout QGroupBox QHBoxLayout QHeaderView QInputDialog QItemDelegate QItemEditorCreator QItemEditorCreatorBase
  QItemEditorFactory QKeyEventTransition QKeySequenceEdit QLCDNumber QLabel QLayout QLayoutItem QLineEdit QListView
  QListWidget QListWidgetItem QMacCocoaViewContainer QMacNativeWidget QMainWindow QMdiArea QMdiSubWindow QMenu
  QMenuBar QMessageBox QMouseEventTransition QOpenGLWidget QPanGesture QPinchGesture QPlainTextDocumentLayout
  QPlainTextEdit QProgressBar QProgressDialog QProxyStyle QPushButton QRadioButton QRhiWidget QRubberBand QScrollArea
  QScrollBar QScroller QScrollerProperties QShortcut QSizeGrip QSizePolicy QSlider QSpacerItem QSpinBox QSplashScreen
  QSplitter QSplitterHandle QStackedLayout QStackedWidget QStandardItemEditorCreator QStatusBar QStyle QStyleFactory
  QStyleHintReturn QStyleHintReturnMask QStyleHintReturnVariant QStyleOption QStyleOptionButton QStyleOptionComboBox
  QStyleOptionComplex QStyleOptionDockWidget QStyleOptionDockWidgetV2 QStyleOptionFocusRect QStyleOptionFrame
  QStyleOptionFrameV2 QStyleOptionFrameV3 QStyleOptionGraphicsItem QStyleOptionGroupBox QStyleOptionHeader
  QStyleOptionHeaderV2 QStyleOptionMenuItem QStyleOptionProgressBar QStyleOptionProgressBarV2 QStyleOptionRubberBand
  QStyleOptionSizeGrip QStyleOptionSlider QStyleOptionSpinBox QStyleOptionTab QStyleOptionTabBarBase
  QStyleOptionTabBarBaseV2 QStyleOptionTabV2 QStyleOptionTabV3 QStyleOptionTabV4 QStyleOptionTabWidgetFrame
  QStyleOptionTabWidgetFrameV2 QStyleOptionTitleBar QStyleOptionToolBar QStyleOptionToolBox QStyleOptionToolBoxV2
  QStyleOptionToolButton QStyleOptionViewItem QStyleOptionViewItemV2 QStyleOptionViewItemV3 QStyleOptionViewItemV4
  QStylePainter QStylePlugin QStyledItemDelegate QSwipeGesture QSystemTrayIcon QTabBar QTabWidget QTableView
  QTableWidget QTableWidgetItem QTableWidgetSelectionRange QTapAndHoldGesture QTapGesture QTextBrowser QTextEdit
  QTileRules QTimeEdit QToolBar QToolBox QToolButton QToolTip QTreeView QTreeWidget QTreeWidgetItem
  QTreeWidgetItemIterator QUndoCommand QUndoGroup QUndoStack QUndoView QVBoxLayout QWhatsThis QWidget QWidgetAction
  QWidgetData QWidgetItem QWidgetItemV2 QWizard QWizardPage QtWidgets qabstractbutton.h qabstractitemdelegate.h
  qabstractitemview.h qabstractscrollarea.h qabstractslider.h qabstractspinbox.h qaccessiblewidget.h qaction.h
  qactiongroup.h qapplication.h qboxlayout.h qbuttongroup.h qcalendarwidget.h qcheckbox.h qcolordialog.h qcolormap.h
  qcolumnview.h qcombobox.h qcommandlinkbutton.h qcommonstyle.h qcompleter.h qdatawidgetmapper.h qdatetimeedit.h
  qdesktopwidget.h qdial.h qdialog.h qdialogbuttonbox.h qdirmodel.h qdockwidget.h qdrawutil.h qerrormessage.h
  qfiledialog.h qfileiconprovider.h qfilesystemmodel.h qfocusframe.h qfontcombobox.h qfontdialog.h qformlayout.h
  qframe.h qgesture.h qgesturerecognizer.h qgraphicsanchorlayout.h qgraphicseffect.h qgraphicsgridlayout.h
  qgraphicsitem.h qgraphicsitemanimation.h qgraphicslayout.h qgraphicslayoutitem.h qgraphicslinearlayout.h
  qgraphicsproxywidget.h qgraphicsscene.h qgraphicssceneevent.h qgraphicstransform.h qgraphicsview.h qgraphicswidget.h
  qgridlayout.h qgroupbox.h qheaderview.h qinputdialog.h qitemdelegate.h qitemeditorfactory.h qkeyeventtransition.h
  qkeysequenceedit.h qlabel.h qlayout.h qlayoutitem.h qlcdnumber.h qlineedit.h qlistview.h qlistwidget.h
  qmaccocoaviewcontainer_mac.h qmacnativewidget_mac.h qmainwindow.h qmdiarea.h qmdisubwindow.h qmenu.h qmenubar.h
  qmessagebox.h qmouseeventtransition.h qopenglwidget.h qplaintextedit.h qprogressbar.h qprogressdialog.h
  qproxystyle.h qpushbutton.h qradiobutton.h qrhiwidget.h qrubberband.h qscrollarea.h qscrollbar.h qscroller.h
  qscrollerproperties.h qshortcut.h qsizegrip.h qsizepolicy.h qslider.h qspinbox.h qsplashscreen.h qsplitter.h
  qstackedlayout.h qstackedwidget.h qstatusbar.h qstyle.h qstyleditemdelegate.h qstylefactory.h qstyleoption.h
  qstylepainter.h qstyleplugin.h qsystemtrayicon.h qtabbar.h qtableview.h qtablewidget.h qtabwidget.h
  qtestsupport_widgets.h qtextbrowser.h qtextedit.h qtoolbar.h qtoolbox.h qtoolbutton.h qtooltip.h qtreeview.h
  qtreewidget.h qtreewidgetitemiterator.h qtwidgetsglobal.h qundogroup.h qundostack.h qundoview.h qwhatsthis.h
  qwidget.h qwidgetaction.h qwizard.h
QtXml .
  QDomAttr QDomCDATASection QDomCharacterData QDomComment QDomDocument QDomDocumentFragment QDomDocumentType
  QDomElement QDomEntity QDomEntityReference QDomImplementation QDomNamedNodeMap QDomNode QDomNodeList QDomNotation
  QDomProcessingInstruction QDomText QXmlAttributes QXmlContentHandler QXmlDTDHandler QXmlDeclHandler
  QXmlDefaultHandler QXmlEntityResolver QXmlErrorHandler QXmlInputSource QXmlLexicalHandler QXmlLocator
  QXmlNamespaceSupport QXmlParseException QXmlReader QXmlSimpleReader QtXml qdom.h qtxmlglobal.h qxml.h
QtCore5Compat .
  QBinaryJson QLinkedList QLinkedListData QLinkedListIterator QLinkedListNode QMutableLinkedListIterator QRegExp
  QStringRef QTextCodec QTextDecoder QTextEncoder QXmlAttributes QXmlContentHandler QXmlDTDHandler QXmlDeclHandler
  QXmlDefaultHandler QXmlEntityResolver QXmlErrorHandler QXmlInputSource QXmlLexicalHandler QXmlLocator
  QXmlNamespaceSupport QXmlParseException QXmlReader QXmlSimpleReader QtCore5Compat qbinaryjson.h qcore5global.h
  qlinkedlist.h qregexp.h qstringref.h qtextcodec.h qxml.h
QtDeviceDiscoverySupport .
  QtDeviceDiscoverySupport
QtEglFSDeviceIntegration .
  QtEglFSDeviceIntegration
QtEglFsKmsGbmSupport .
  QtEglFsKmsGbmSupport
QtEglFsKmsSupport .
  QtEglFsKmsSupport
QtExamplesAssetDownloader .
  QtExamplesAssetDownloader qprocesstask.h
QtFbSupport .
  QtFbSupport
QtInputSupport .
  QtInputSupport
QtKmsSupport .
  QtKmsSupport
QtLabsAnimation .
  QtLabsAnimation
QtLabsFolderListModel .
  QtLabsFolderListModel
QtLabsPlatform .
  QtLabsPlatform
QtLabsQmlModels .
  QtLabsQmlModels
QtLabsSettings .
  QtLabsSettings
QtLabsSharedImage .
  QtLabsSharedImage
QtLabsWavefrontMesh .
  QtLabsWavefrontMesh
QtOpenGLWidgets .
  QOpenGLWidget QtOpenGLWidgets qopenglwidget.h qtopenglwidgetsglobal.h
QtPositioning .
  QGeoAddress QGeoAreaMonitorInfo QGeoAreaMonitorSource QGeoCircle QGeoCoordinate QGeoLocation QGeoPath QGeoPolygon
  QGeoPositionInfo QGeoPositionInfoSource QGeoPositionInfoSourceFactory QGeoRectangle QGeoSatelliteInfo
  QGeoSatelliteInfoSource QGeoShape QNmeaPositionInfoSource QNmeaSatelliteInfoSource QtPositioning qgeoaddress.h
  qgeoareamonitorinfo.h qgeoareamonitorsource.h qgeocircle.h qgeocoordinate.h qgeolocation.h qgeopath.h qgeopolygon.h
  qgeopositioninfo.h qgeopositioninfosource.h qgeopositioninfosourcefactory.h qgeorectangle.h qgeosatelliteinfo.h
  qgeosatelliteinfosource.h qgeoshape.h qnmeapositioninfosource.h qnmeasatelliteinfosource.h qpositioningglobal.h
QtPositioningQuick .
  QtPositioningQuick qpositioningquickglobal.h
QtQmlAssetDownloader .
  QtQmlAssetDownloader
QtQmlCompiler .
  QtQmlCompiler qqmljsloggingutils.h qqmlsa.h qqmlsaconstants.h qqmlsasourcelocation.h
QtQmlCore .
  QtQmlCore
QtQmlDom .
  QtQmlDom qqmldom_global.h
QtQmlIntegration .
  QtQmlIntegration qqmlintegration.h
QtQmlLS .
  QtQmlLS
QtQmlLocalStorage .
  QtQmlLocalStorage
QtQmlMeta .
  QtQmlMeta
QtQmlNetwork .
  QtQmlNetwork
QtQmlToolingSettings .
  QtQmlToolingSettings
QtQmlTypeRegistrar .
  QtQmlTypeRegistrar
QtQmlXmlListModel .
  QtQmlXmlListModel
QtQuickControls2 .
  QQuickAttachedPropertyPropagator QQuickStyle QtQuickControls2 qquickattachedpropertypropagator.h qquickstyle.h
  qtquickcontrols2global.h
QtQuickControls2Basic .
  QtQuickControls2Basic
QtQuickControls2BasicStyleImpl .
  QtQuickControls2BasicStyleImpl
QtQuickControls2Fusion .
  QtQuickControls2Fusion
QtQuickControls2FusionStyleImpl .
  QtQuickControls2FusionStyleImpl
QtQuickControls2Imagine .
  QtQuickControls2Imagine
QtQuickControls2ImagineStyleImpl .
  QtQuickControls2ImagineStyleImpl
QtQuickControls2Impl .
  QtQuickControls2Impl
QtQuickControls2Material .
  QtQuickControls2Material
QtQuickControls2MaterialStyleImpl .
  QtQuickControls2MaterialStyleImpl
QtQuickControls2Universal .
  QtQuickControls2Universal
QtQuickControls2UniversalStyleImpl .
  QtQuickControls2UniversalStyleImpl
QtQuickControlsTestUtils .
  QtQuickControlsTestUtils
QtQuickDialogs2 .
  QtQuickDialogs2
QtQuickDialogs2QuickImpl .
  QtQuickDialogs2QuickImpl
QtQuickDialogs2Utils .
  QtQuickDialogs2Utils
QtQuickEffects .
  QtQuickEffects
QtQuickLayouts .
  QtQuickLayouts
QtQuickTemplates2 .
  QtQuickTemplates2
QtQuickTestUtils .
  QtQuickTestUtils
QtQuickVectorImage .
  QtQuickVectorImage
QtQuickVectorImageGenerator .
  QtQuickVectorImageGenerator
QtSerialBus .
  QCanBus QCanBusDevice QCanBusDeviceInfo QCanBusFactory QCanBusFrame QCanDbcFileParser QCanFrameProcessor
  QCanMessageDescription QCanSignalDescription QCanUniqueIdDescription QModbusClient QModbusDataUnit
  QModbusDataUnitMap QModbusDevice QModbusDeviceIdentification QModbusExceptionResponse QModbusPdu QModbusReply
  QModbusRequest QModbusResponse QModbusRtuSerialClient QModbusRtuSerialMaster QModbusRtuSerialServer
  QModbusRtuSerialSlave QModbusServer QModbusTcpClient QModbusTcpConnectionObserver QModbusTcpServer QtSerialBus
  qcanbus.h qcanbusdevice.h qcanbusdeviceinfo.h qcanbusfactory.h qcanbusframe.h qcancommondefinitions.h
  qcandbcfileparser.h qcanframeprocessor.h qcanmessagedescription.h qcansignaldescription.h qcanuniqueiddescription.h
  qmodbusclient.h qmodbusdataunit.h qmodbusdevice.h qmodbusdeviceidentification.h qmodbuspdu.h qmodbusreply.h
  qmodbusrtuserialclient.h qmodbusrtuserialserver.h qmodbusserver.h qmodbustcpclient.h qmodbustcpserver.h
  qtserialbusglobal.h
QtSpatialAudio .
  QAmbientSound QAudioEngine QAudioListener QAudioRoom QSpatialSound QtSpatialAudio qambientsound.h qaudioengine.h
  qaudiolistener.h qaudioroom.h qspatialsound.h qtspatialaudioglobal.h
QtSvgWidgets .
  QGraphicsSvgItem QSvgWidget QtSvgWidgets qgraphicssvgitem.h qsvgwidget.h qtsvgwidgetsglobal.h
SDL .
  SDL.h SDL_active.h SDL_audio.h SDL_byteorder.h SDL_cdrom.h SDL_config.h SDL_copying.h SDL_cpuinfo.h SDL_endian.h
  SDL_error.h SDL_events.h SDL_getenv.h SDL_image.h SDL_joystick.h SDL_keyboard.h SDL_keysym.h SDL_loadso.h SDL_main.h
  SDL_mixer.h SDL_mouse.h SDL_mutex.h SDL_name.h SDL_opengl.h SDL_platform.h SDL_quit.h SDL_rwops.h SDL_stdinc.h
  SDL_syswm.h SDL_thread.h SDL_timer.h SDL_ttf.h SDL_types.h SDL_version.h SDL_video.h
SDL2 .
  SDL.h SDL2_framerate.h SDL2_gfxPrimitives.h SDL2_gfxPrimitives_font.h SDL2_imageFilter.h SDL2_rotozoom.h
  SDL_assert.h SDL_atomic.h SDL_audio.h SDL_bits.h SDL_blendmode.h SDL_clipboard.h SDL_config.h SDL_cpuinfo.h
  SDL_egl.h SDL_endian.h SDL_error.h SDL_events.h SDL_filesystem.h SDL_gamecontroller.h SDL_gesture.h SDL_guid.h
  SDL_haptic.h SDL_hidapi.h SDL_hints.h SDL_image.h SDL_joystick.h SDL_keyboard.h SDL_keycode.h SDL_loadso.h
  SDL_locale.h SDL_log.h SDL_main.h SDL_messagebox.h SDL_metal.h SDL_misc.h SDL_mixer.h SDL_mouse.h SDL_mutex.h
  SDL_name.h SDL_net.h SDL_opengl.h SDL_opengl_glext.h SDL_opengles.h SDL_opengles2.h SDL_opengles2_gl2.h
  SDL_opengles2_gl2ext.h SDL_opengles2_gl2platform.h SDL_opengles2_khrplatform.h SDL_pixels.h SDL_platform.h
  SDL_power.h SDL_quit.h SDL_rect.h SDL_render.h SDL_revision.h SDL_rwops.h SDL_scancode.h SDL_sensor.h SDL_shape.h
  SDL_stdinc.h SDL_surface.h SDL_system.h SDL_syswm.h SDL_test.h SDL_test_assert.h SDL_test_common.h
  SDL_test_compare.h SDL_test_crc32.h SDL_test_font.h SDL_test_fuzzer.h SDL_test_harness.h SDL_test_images.h
  SDL_test_log.h SDL_test_md5.h SDL_test_memory.h SDL_test_random.h SDL_thread.h SDL_timer.h SDL_touch.h SDL_ttf.h
  SDL_types.h SDL_version.h SDL_video.h SDL_vulkan.h
SDL3
  SDL.h SDL_assert.h SDL_asyncio.h SDL_atomic.h SDL_audio.h SDL_begin_code.h SDL_bits.h SDL_blendmode.h SDL_camera.h
  SDL_clipboard.h SDL_close_code.h SDL_copying.h SDL_cpuinfo.h SDL_dialog.h SDL_egl.h SDL_endian.h SDL_error.h
  SDL_events.h SDL_filesystem.h SDL_gamepad.h SDL_gpu.h SDL_guid.h SDL_haptic.h SDL_hidapi.h SDL_hints.h SDL_init.h
  SDL_intrin.h SDL_iostream.h SDL_joystick.h SDL_keyboard.h SDL_keycode.h SDL_loadso.h SDL_locale.h SDL_log.h
  SDL_main.h SDL_main_impl.h SDL_messagebox.h SDL_metal.h SDL_misc.h SDL_mouse.h SDL_mutex.h SDL_oldnames.h
  SDL_opengl.h SDL_opengl_glext.h SDL_opengles.h SDL_opengles2.h SDL_opengles2_gl2.h SDL_opengles2_gl2ext.h
  SDL_opengles2_gl2platform.h SDL_opengles2_khrplatform.h SDL_pen.h SDL_pixels.h SDL_platform.h SDL_platform_defines.h
  SDL_power.h SDL_process.h SDL_properties.h SDL_rect.h SDL_render.h SDL_revision.h SDL_scancode.h SDL_sensor.h
  SDL_stdinc.h SDL_storage.h SDL_surface.h SDL_system.h SDL_test.h SDL_test_assert.h SDL_test_common.h
  SDL_test_compare.h SDL_test_crc32.h SDL_test_font.h SDL_test_fuzzer.h SDL_test_harness.h SDL_test_log.h
  SDL_test_md5.h SDL_test_memory.h SDL_thread.h SDL_time.h SDL_timer.h SDL_touch.h SDL_tray.h SDL_version.h
  SDL_video.h SDL_vulkan.h
SDL3_image
  SDL_image.h
SDL3_ttf
  SDL_textengine.h SDL_ttf.h
Eigen eigen3/Eigen
  Cholesky CholmodSupport Core Dense Eigen Eigenvalues Geometry Householder IterativeLinearSolvers Jacobi KLUSupport
  LU MetisSupport OrderingMethods PaStiXSupport PardisoSupport QR QtAlignedMalloc SPQRSupport SVD Sparse
  SparseCholesky SparseCore SparseLU SparseQR StdDeque StdList StdVector SuperLUSupport UmfPackSupport
unsupported/Eigen eigen3/unsupported/Eigen
  AdolcForward AlignedVector3 ArpackSupport AutoDiff BVH EulerAngles FFT IterativeSolvers KroneckerProduct
  LevenbergMarquardt MPRealSupport MatrixFunctions MoreVectorization NonLinearOptimization NumericalDiff OpenGLSupport
  Polynomials Skyline SparseExtra SpecialFunctions Splines
boost/accumulators
  accumulators.hpp accumulators_fwd.hpp statistics.hpp statistics_fwd.hpp
boost/algorithm
  algorithm.hpp apply_permutation.hpp clamp.hpp find_backward.hpp find_not.hpp gather.hpp hex.hpp is_clamped.hpp
  is_palindrome.hpp is_partitioned_until.hpp minmax.hpp minmax_element.hpp sort_subrange.hpp string.hpp
  string_regex.hpp
boost/algorithm/string
  case_conv.hpp classification.hpp compare.hpp concept.hpp config.hpp constants.hpp erase.hpp find.hpp find_format.hpp
  find_iterator.hpp finder.hpp formatter.hpp iter_find.hpp join.hpp predicate.hpp predicate_facade.hpp regex.hpp
  regex_find_format.hpp replace.hpp sequence_traits.hpp split.hpp std_containers_traits.hpp trim.hpp trim_all.hpp
  yes_no_type.hpp
boost
  align.hpp aligned_storage.hpp any.hpp array.hpp asio.hpp assert.hpp assign.hpp atomic.hpp beast.hpp bimap.hpp
  bind.hpp blank.hpp blank_fwd.hpp call_traits.hpp callable_traits.hpp cast.hpp cerrno.hpp charconv.hpp
  checked_delete.hpp chrono.hpp circular_buffer.hpp circular_buffer_fwd.hpp cobalt.hpp compressed_pair.hpp compute.hpp
  concept_archetype.hpp concept_check.hpp config.hpp contract.hpp contract_macro.hpp convert.hpp crc.hpp cregex.hpp
  cstdfloat.hpp cstdint.hpp cstdlib.hpp current_function.hpp cxx11_char_types.hpp date_time.hpp describe.hpp dll.hpp
  dynamic_bitset.hpp dynamic_bitset_fwd.hpp enable_shared_from_this.hpp endian.hpp exception_ptr.hpp filesystem.hpp
  flyweight.hpp foreach.hpp foreach_fwd.hpp format.hpp function.hpp function_equal.hpp function_output_iterator.hpp
  functional.hpp generator_iterator.hpp geometry.hpp get_pointer.hpp gil.hpp hana.hpp histogram.hpp hof.hpp
  implicit_cast.hpp indirect_reference.hpp integer.hpp integer_fwd.hpp integer_traits.hpp intrusive_ptr.hpp io_fwd.hpp
  is_placeholder.hpp iterator.hpp iterator_adaptors.hpp json.hpp lambda2.hpp leaf.hpp lexical_cast.hpp limits.hpp
  local_function.hpp locale.hpp make_default.hpp make_shared.hpp make_unique.hpp math_fwd.hpp mem_fn.hpp
  memory_order.hpp metaparse.hpp mp11.hpp mpi.hpp mqtt5.hpp multi_array.hpp multi_index_container.hpp
  multi_index_container_fwd.hpp mysql.hpp next_prior.hpp non_type.hpp noncopyable.hpp nondet_random.hpp none.hpp
  none_t.hpp operators.hpp operators_v1.hpp optional.hpp outcome.hpp parameter.hpp pfr.hpp phoenix.hpp pointee.hpp
  pointer_cast.hpp pointer_to_other.hpp polymorphic_cast.hpp polymorphic_pointer_cast.hpp predef.h preprocessor.hpp
  process.hpp program_options.hpp progress.hpp python.hpp qvm.hpp qvm_lite.hpp random.hpp range.hpp ratio.hpp
  rational.hpp redis.hpp ref.hpp regex.h regex.hpp regex_fwd.hpp scope_exit.hpp scoped_array.hpp scoped_ptr.hpp
  shared_array.hpp shared_container_iterator.hpp shared_ptr.hpp signals2.hpp smart_ptr.hpp spirit.hpp stacktrace.hpp
  static_assert.hpp static_string.hpp swap.hpp system.hpp thread.hpp throw_exception.hpp timer.hpp token_functions.hpp
  token_iterator.hpp tokenizer.hpp type.hpp type_index.hpp type_traits.hpp unordered_map.hpp unordered_set.hpp url.hpp
  utility.hpp uuid.hpp variant.hpp variant2.hpp version.hpp visit_each.hpp wave.hpp weak_ptr.hpp
boost/align
  align.hpp align_down.hpp align_up.hpp aligned_alloc.hpp aligned_allocator.hpp aligned_allocator_adaptor.hpp
  aligned_allocator_adaptor_forward.hpp aligned_allocator_forward.hpp aligned_delete.hpp aligned_delete_forward.hpp
  alignment_of.hpp alignment_of_forward.hpp assume_aligned.hpp is_aligned.hpp
boost/any
  bad_any_cast.hpp basic_any.hpp fwd.hpp unique_any.hpp
boost/archive
  archive_exception.hpp basic_archive.hpp basic_binary_iarchive.hpp basic_binary_iprimitive.hpp
  basic_binary_oarchive.hpp basic_binary_oprimitive.hpp basic_streambuf_locale_saver.hpp basic_text_iarchive.hpp
  basic_text_iprimitive.hpp basic_text_oarchive.hpp basic_text_oprimitive.hpp basic_xml_archive.hpp
  basic_xml_iarchive.hpp basic_xml_oarchive.hpp binary_iarchive.hpp binary_iarchive_impl.hpp binary_oarchive.hpp
  binary_oarchive_impl.hpp binary_wiarchive.hpp binary_woarchive.hpp codecvt_null.hpp dinkumware.hpp
  polymorphic_binary_iarchive.hpp polymorphic_binary_oarchive.hpp polymorphic_iarchive.hpp polymorphic_oarchive.hpp
  polymorphic_text_iarchive.hpp polymorphic_text_oarchive.hpp polymorphic_text_wiarchive.hpp
  polymorphic_text_woarchive.hpp polymorphic_xml_iarchive.hpp polymorphic_xml_oarchive.hpp
  polymorphic_xml_wiarchive.hpp polymorphic_xml_woarchive.hpp text_iarchive.hpp text_oarchive.hpp text_wiarchive.hpp
  text_woarchive.hpp tmpdir.hpp wcslen.hpp xml_archive_exception.hpp xml_iarchive.hpp xml_oarchive.hpp
  xml_wiarchive.hpp xml_woarchive.hpp
boost/asio
  any_completion_executor.hpp any_completion_handler.hpp any_io_executor.hpp append.hpp as_tuple.hpp
  associated_allocator.hpp associated_cancellation_slot.hpp associated_executor.hpp associated_immediate_executor.hpp
  associator.hpp async_result.hpp awaitable.hpp basic_datagram_socket.hpp basic_deadline_timer.hpp basic_file.hpp
  basic_io_object.hpp basic_random_access_file.hpp basic_raw_socket.hpp basic_readable_pipe.hpp
  basic_seq_packet_socket.hpp basic_serial_port.hpp basic_signal_set.hpp basic_socket.hpp basic_socket_acceptor.hpp
  basic_socket_iostream.hpp basic_socket_streambuf.hpp basic_stream_file.hpp basic_stream_socket.hpp
  basic_streambuf.hpp basic_streambuf_fwd.hpp basic_waitable_timer.hpp basic_writable_pipe.hpp bind_allocator.hpp
  bind_cancellation_slot.hpp bind_executor.hpp bind_immediate_executor.hpp buffer.hpp buffer_registration.hpp
  buffered_read_stream.hpp buffered_read_stream_fwd.hpp buffered_stream.hpp buffered_stream_fwd.hpp
  buffered_write_stream.hpp buffered_write_stream_fwd.hpp buffers_iterator.hpp cancel_after.hpp cancel_at.hpp
  cancellation_signal.hpp cancellation_state.hpp cancellation_type.hpp co_composed.hpp co_spawn.hpp
  completion_condition.hpp compose.hpp composed.hpp config.hpp connect.hpp connect_pipe.hpp consign.hpp coroutine.hpp
  deadline_timer.hpp default_completion_token.hpp defer.hpp deferred.hpp detached.hpp dispatch.hpp disposition.hpp
  error.hpp execution.hpp execution_context.hpp executor.hpp executor_work_guard.hpp file_base.hpp
  handler_continuation_hook.hpp high_resolution_timer.hpp immediate.hpp io_context.hpp io_context_strand.hpp
  is_applicable_property.hpp is_contiguous_iterator.hpp is_executor.hpp is_read_buffered.hpp is_write_buffered.hpp
  multiple_exceptions.hpp packaged_task.hpp placeholders.hpp post.hpp prefer.hpp prepend.hpp query.hpp
  random_access_file.hpp read.hpp read_at.hpp read_until.hpp readable_pipe.hpp recycling_allocator.hpp
  redirect_error.hpp registered_buffer.hpp require.hpp require_concept.hpp serial_port.hpp serial_port_base.hpp
  signal_set.hpp signal_set_base.hpp socket_base.hpp spawn.hpp ssl.hpp static_thread_pool.hpp steady_timer.hpp
  strand.hpp stream_file.hpp streambuf.hpp system_context.hpp system_executor.hpp system_timer.hpp this_coro.hpp
  thread_pool.hpp time_traits.hpp unyield.hpp use_awaitable.hpp use_future.hpp uses_executor.hpp version.hpp
  wait_traits.hpp writable_pipe.hpp write.hpp write_at.hpp yield.hpp
boost/asio/ip
  address.hpp address_v4.hpp address_v4_iterator.hpp address_v4_range.hpp address_v6.hpp address_v6_iterator.hpp
  address_v6_range.hpp bad_address_cast.hpp basic_endpoint.hpp basic_resolver.hpp basic_resolver_entry.hpp
  basic_resolver_iterator.hpp basic_resolver_query.hpp basic_resolver_results.hpp host_name.hpp icmp.hpp multicast.hpp
  network_v4.hpp network_v6.hpp resolver_base.hpp resolver_query_base.hpp tcp.hpp udp.hpp unicast.hpp v6_only.hpp
boost/assert
  source_location.hpp
boost/assign
  assignment_exception.hpp list_inserter.hpp list_of.hpp ptr_list_inserter.hpp ptr_list_of.hpp ptr_map_inserter.hpp
  std.hpp
boost/atomic
  atomic.hpp atomic_flag.hpp atomic_ref.hpp capabilities.hpp fences.hpp ipc_atomic.hpp ipc_atomic_flag.hpp
  ipc_atomic_ref.hpp
boost/beast
  core.hpp http.hpp src.hpp ssl.hpp version.hpp websocket.hpp zlib.hpp
boost/bimap
  bimap.hpp list_of.hpp multiset_of.hpp set_of.hpp unconstrained_set_of.hpp unordered_multiset_of.hpp
  unordered_set_of.hpp vector_of.hpp
boost/bind
  apply.hpp arg.hpp bind.hpp make_adaptable.hpp mem_fn.hpp placeholders.hpp protect.hpp std_placeholders.hpp
boost/callable_traits
  add_member_const.hpp add_member_cv.hpp add_member_lvalue_reference.hpp add_member_rvalue_reference.hpp
  add_member_volatile.hpp add_noexcept.hpp add_transaction_safe.hpp add_varargs.hpp apply_member_pointer.hpp
  apply_return.hpp args.hpp class_of.hpp function_type.hpp has_member_qualifiers.hpp has_varargs.hpp
  has_void_return.hpp is_const_member.hpp is_cv_member.hpp is_invocable.hpp is_lvalue_reference_member.hpp
  is_noexcept.hpp is_reference_member.hpp is_rvalue_reference_member.hpp is_transaction_safe.hpp
  is_volatile_member.hpp qualified_class_of.hpp remove_member_const.hpp remove_member_cv.hpp
  remove_member_reference.hpp remove_member_volatile.hpp remove_noexcept.hpp remove_transaction_safe.hpp
  remove_varargs.hpp return_type.hpp
boost/charconv
  chars_format.hpp config.hpp from_chars.hpp limits.hpp to_chars.hpp
boost/chrono
  ceil.hpp chrono.hpp chrono_io.hpp clock_string.hpp config.hpp duration.hpp floor.hpp include.hpp
  process_cpu_clocks.hpp round.hpp system_clocks.hpp thread_clock.hpp time_point.hpp
boost/circular_buffer
  base.hpp debug.hpp details.hpp space_optimized.hpp
boost/cobalt
  async_for.hpp channel.hpp concepts.hpp config.hpp detached.hpp error.hpp gather.hpp generator.hpp join.hpp main.hpp
  noop.hpp op.hpp promise.hpp race.hpp result.hpp run.hpp spawn.hpp task.hpp this_coro.hpp this_thread.hpp thread.hpp
  unique_handle.hpp wait_group.hpp with.hpp
boost/compat
  bind_back.hpp bind_front.hpp function_ref.hpp integer_sequence.hpp invoke.hpp latch.hpp mem_fn.hpp shared_lock.hpp
  to_array.hpp type_traits.hpp
boost/concept
  assert.hpp requires.hpp usage.hpp
boost/concept_check
  borland.hpp general.hpp has_constraints.hpp msvc.hpp
boost/config
  abi_prefix.hpp abi_suffix.hpp assert_cxx03.hpp assert_cxx11.hpp assert_cxx14.hpp assert_cxx17.hpp assert_cxx20.hpp
  assert_cxx23.hpp assert_cxx98.hpp auto_link.hpp header_deprecated.hpp helper_macros.hpp pragma_message.hpp
  requires_threads.hpp user.hpp warning_disable.hpp workaround.hpp
boost/container
  adaptive_pool.hpp allocator.hpp allocator_traits.hpp container_fwd.hpp deque.hpp devector.hpp flat_map.hpp
  flat_set.hpp list.hpp map.hpp new_allocator.hpp node_allocator.hpp node_handle.hpp options.hpp scoped_allocator.hpp
  scoped_allocator_fwd.hpp set.hpp slist.hpp small_vector.hpp stable_vector.hpp static_vector.hpp string.hpp
  throw_exception.hpp uses_allocator.hpp uses_allocator_fwd.hpp vector.hpp
boost/container_hash
  extensions.hpp hash.hpp hash_fwd.hpp is_contiguous_range.hpp is_described_class.hpp is_range.hpp is_tuple_like.hpp
  is_unordered_range.hpp
boost/context
  continuation.hpp continuation_fcontext.hpp continuation_ucontext.hpp continuation_winfib.hpp fiber.hpp
  fiber_fcontext.hpp fiber_ucontext.hpp fiber_winfib.hpp fixedsize_stack.hpp flags.hpp pooled_fixedsize_stack.hpp
  preallocated.hpp protected_fixedsize_stack.hpp segmented_stack.hpp stack_context.hpp stack_traits.hpp
boost/contract
  assert.hpp base_types.hpp call_if.hpp check.hpp constructor.hpp destructor.hpp function.hpp old.hpp override.hpp
  public_function.hpp
boost/convert
  base.hpp charconv.hpp lexical_cast.hpp parameters.hpp printf.hpp spirit.hpp stream.hpp strtol.hpp
boost/core
  addressof.hpp alignof.hpp alloc_construct.hpp allocator_access.hpp allocator_traits.hpp bit.hpp checked_delete.hpp
  cmath.hpp data.hpp default_allocator.hpp demangle.hpp empty_value.hpp enable_if.hpp exchange.hpp
  explicit_operator_bool.hpp fclose_deleter.hpp first_scalar.hpp functor.hpp identity.hpp ignore_unused.hpp
  invoke_swap.hpp is_same.hpp launder.hpp lightweight_test.hpp lightweight_test_trait.hpp make_span.hpp max_align.hpp
  memory_resource.hpp no_exceptions_support.hpp noinit_adaptor.hpp noncopyable.hpp null_deleter.hpp nvp.hpp
  pointer_in_range.hpp pointer_traits.hpp quick_exit.hpp ref.hpp scoped_enum.hpp serialization.hpp size.hpp
  snprintf.hpp span.hpp swap.hpp type_name.hpp typeinfo.hpp uncaught_exceptions.hpp underlying_type.hpp
  use_default.hpp verbose_terminate_handler.hpp yield_primitives.hpp
boost/coroutine
  all.hpp asymmetric_coroutine.hpp attributes.hpp coroutine.hpp exceptions.hpp flags.hpp protected_stack_allocator.hpp
  segmented_stack_allocator.hpp stack_allocator.hpp stack_context.hpp stack_traits.hpp standard_stack_allocator.hpp
  symmetric_coroutine.hpp
boost/coroutine2
  all.hpp coroutine.hpp fixedsize_stack.hpp pooled_fixedsize_stack.hpp protected_fixedsize_stack.hpp
  segmented_stack.hpp
boost/date_time
  adjust_functors.hpp c_local_time_adjustor.hpp c_time.hpp compiler_config.hpp constrained_value.hpp date.hpp
  date_clock_device.hpp date_defs.hpp date_duration.hpp date_duration_types.hpp date_facet.hpp date_format_simple.hpp
  date_formatting.hpp date_formatting_limited.hpp date_formatting_locales.hpp date_generator_formatter.hpp
  date_generator_parser.hpp date_generators.hpp date_iterator.hpp date_names_put.hpp date_parsing.hpp dst_rules.hpp
  dst_transition_generators.hpp filetime_functions.hpp find_match.hpp format_date_parser.hpp gregorian_calendar.hpp
  int_adapter.hpp iso_format.hpp local_time_adjustor.hpp local_timezone_defs.hpp locale_config.hpp
  microsec_time_clock.hpp parse_format_base.hpp period.hpp period_formatter.hpp period_parser.hpp special_defs.hpp
  special_values_formatter.hpp special_values_parser.hpp string_convert.hpp string_parse_tree.hpp
  strings_from_facet.hpp time.hpp time_clock.hpp time_defs.hpp time_duration.hpp time_facet.hpp
  time_formatting_streams.hpp time_iterator.hpp time_parsing.hpp time_resolution_traits.hpp time_system_counted.hpp
  time_system_split.hpp time_zone_base.hpp time_zone_names.hpp tz_db_base.hpp wrapping_int.hpp year_month_day.hpp
boost/date_time/gregorian
  conversion.hpp formatters.hpp formatters_limited.hpp greg_calendar.hpp greg_date.hpp greg_day.hpp
  greg_day_of_year.hpp greg_duration.hpp greg_duration_types.hpp greg_facet.hpp greg_month.hpp greg_serialize.hpp
  greg_weekday.hpp greg_year.hpp greg_ymd.hpp gregorian.hpp gregorian_io.hpp gregorian_types.hpp parsers.hpp
boost/date_time/posix_time
  conversion.hpp date_duration_operators.hpp posix_time.hpp posix_time_config.hpp posix_time_duration.hpp
  posix_time_io.hpp posix_time_legacy_io.hpp posix_time_system.hpp posix_time_types.hpp ptime.hpp time_formatters.hpp
  time_formatters_limited.hpp time_parsers.hpp time_period.hpp time_serialize.hpp
boost/describe
  bases.hpp class.hpp descriptor_by_name.hpp descriptor_by_pointer.hpp enum.hpp enum_from_string.hpp
  enum_to_string.hpp enumerators.hpp members.hpp modifier_description.hpp modifiers.hpp operators.hpp
boost/dll
  alias.hpp config.hpp import.hpp import_class.hpp import_mangled.hpp library_info.hpp runtime_symbol_info.hpp
  shared_library.hpp shared_library_load_mode.hpp smart_library.hpp
boost/dynamic_bitset
  config.hpp dynamic_bitset.hpp serialization.hpp
boost/endian
  arithmetic.hpp buffers.hpp conversion.hpp endian.hpp
boost/exception
  all.hpp current_exception_cast.hpp diagnostic_information.hpp enable_current_exception.hpp enable_error_info.hpp
  errinfo_api_function.hpp errinfo_at_line.hpp errinfo_errno.hpp errinfo_file_handle.hpp errinfo_file_name.hpp
  errinfo_file_open_mode.hpp errinfo_nested_exception.hpp errinfo_type_info_name.hpp error_info.hpp exception.hpp
  get_error_info.hpp info.hpp info_tuple.hpp to_string.hpp to_string_stub.hpp
boost/fiber
  all.hpp barrier.hpp buffered_channel.hpp channel_op_status.hpp condition_variable.hpp context.hpp exceptions.hpp
  fiber.hpp fixedsize_stack.hpp fss.hpp future.hpp mutex.hpp operations.hpp policy.hpp pooled_fixedsize_stack.hpp
  properties.hpp protected_fixedsize_stack.hpp recursive_mutex.hpp recursive_timed_mutex.hpp scheduler.hpp
  segmented_stack.hpp stack_allocator_wrapper.hpp timed_mutex.hpp type.hpp unbuffered_channel.hpp waker.hpp
boost/filesystem
  config.hpp cstdio.hpp directory.hpp exception.hpp file_status.hpp fstream.hpp operations.hpp path.hpp
boost/flyweight
  assoc_container_factory.hpp assoc_container_factory_fwd.hpp concurrent_factory.hpp concurrent_factory_fwd.hpp
  factory_tag.hpp flyweight.hpp flyweight_fwd.hpp hashed_factory.hpp hashed_factory_fwd.hpp holder_tag.hpp
  intermodule_holder.hpp intermodule_holder_fwd.hpp key_value.hpp key_value_fwd.hpp locking_tag.hpp no_locking.hpp
  no_locking_fwd.hpp no_tracking.hpp no_tracking_fwd.hpp refcounted.hpp refcounted_fwd.hpp serialize.hpp
  set_factory.hpp set_factory_fwd.hpp simple_locking.hpp simple_locking_fwd.hpp static_holder.hpp
  static_holder_fwd.hpp tag.hpp tracking_tag.hpp
boost/format
  alt_sstream.hpp alt_sstream_impl.hpp exceptions.hpp feed_args.hpp format_class.hpp format_fwd.hpp
  format_implementation.hpp free_funcs.hpp group.hpp internals.hpp internals_fwd.hpp parsing.hpp
boost/function
  function0.hpp function1.hpp function10.hpp function2.hpp function3.hpp function4.hpp function5.hpp function6.hpp
  function7.hpp function8.hpp function9.hpp function_base.hpp function_fwd.hpp function_template.hpp
  function_typeof.hpp
boost/function_types
  components.hpp function_arity.hpp function_pointer.hpp function_reference.hpp function_type.hpp
  is_callable_builtin.hpp is_function.hpp is_function_pointer.hpp is_function_reference.hpp
  is_member_function_pointer.hpp is_member_object_pointer.hpp is_member_pointer.hpp is_nonmember_callable_builtin.hpp
  member_function_pointer.hpp member_object_pointer.hpp parameter_types.hpp property_tags.hpp result_type.hpp
boost/functional
  factory.hpp forward_adapter.hpp hash.hpp hash_fwd.hpp identity.hpp lightweight_forward_adapter.hpp
  overloaded_function.hpp value_factory.hpp
boost/fusion
  adapted.hpp algorithm.hpp container.hpp functional.hpp iterator.hpp mpl.hpp sequence.hpp support.hpp tuple.hpp
  view.hpp
boost/geometry
  geometry.hpp
boost/gil
  algorithm.hpp bit_aligned_pixel_iterator.hpp bit_aligned_pixel_reference.hpp channel.hpp channel_algorithm.hpp
  channel_numeric_operations.hpp cmyk.hpp color_base.hpp color_base_algorithm.hpp color_convert.hpp concepts.hpp
  device_n.hpp dynamic_step.hpp gray.hpp histogram.hpp image.hpp image_view.hpp image_view_factory.hpp
  iterator_from_2d.hpp locator.hpp metafunctions.hpp packed_pixel.hpp pixel.hpp pixel_iterator.hpp
  pixel_iterator_adaptor.hpp pixel_numeric_operations.hpp planar_pixel_iterator.hpp planar_pixel_reference.hpp
  point.hpp position_iterator.hpp premultiply.hpp promote_integral.hpp rgb.hpp rgba.hpp step_iterator.hpp typedefs.hpp
  utilities.hpp virtual_locator.hpp
boost/graph
  accounting.hpp adj_list_serialize.hpp adjacency_iterator.hpp adjacency_list.hpp adjacency_list_io.hpp
  adjacency_matrix.hpp astar_search.hpp bandwidth.hpp bc_clustering.hpp bellman_ford_shortest_paths.hpp
  betweenness_centrality.hpp biconnected_components.hpp bipartite.hpp boyer_myrvold_planar_test.hpp
  boykov_kolmogorov_max_flow.hpp breadth_first_search.hpp bron_kerbosch_all_cliques.hpp buffer_concepts.hpp
  chrobak_payne_drawing.hpp circle_layout.hpp closeness_centrality.hpp clustering_coefficient.hpp
  compressed_sparse_row_graph.hpp connected_components.hpp copy.hpp core_numbers.hpp create_condensation_graph.hpp
  cuthill_mckee_ordering.hpp cycle_canceling.hpp dag_shortest_paths.hpp degree_centrality.hpp depth_first_search.hpp
  dijkstra_shortest_paths.hpp dijkstra_shortest_paths_no_color_map.hpp dimacs.hpp directed_graph.hpp
  dll_import_export.hpp dominator_tree.hpp eccentricity.hpp edge_coloring.hpp edge_connectivity.hpp edge_list.hpp
  edmonds_karp_max_flow.hpp edmunds_karp_max_flow.hpp erdos_renyi_generator.hpp exception.hpp exterior_property.hpp
  filtered_graph.hpp find_flow_cost.hpp floyd_warshall_shortest.hpp fruchterman_reingold.hpp geodesic_distance.hpp
  graph_archetypes.hpp graph_as_tree.hpp graph_concepts.hpp graph_mutability_traits.hpp graph_selectors.hpp
  graph_stats.hpp graph_traits.hpp graph_utility.hpp graphml.hpp graphviz.hpp grid_graph.hpp gursoy_atun_layout.hpp
  hawick_circuits.hpp howard_cycle_ratio.hpp incremental_components.hpp is_kuratowski_subgraph.hpp
  is_straight_line_drawing.hpp isomorphism.hpp iteration_macros.hpp iteration_macros_undef.hpp
  johnson_all_pairs_shortest.hpp kamada_kawai_spring_layout.hpp king_ordering.hpp kruskal_min_spanning_tree.hpp
  labeled_graph.hpp leda_graph.hpp lookup_edge.hpp loop_erased_random_walk.hpp make_biconnected_planar.hpp
  make_connected.hpp make_maximal_planar.hpp matrix_as_graph.hpp max_cardinality_matching.hpp
  maximum_adjacency_search.hpp maximum_weighted_matching.hpp mcgregor_common_subgraphs.hpp mesh_graph_generator.hpp
  metis.hpp metric_tsp_approx.hpp minimum_degree_ordering.hpp named_function_params.hpp named_graph.hpp
  neighbor_bfs.hpp numeric_values.hpp one_bit_color_map.hpp overloading.hpp page_rank.hpp
  planar_canonical_ordering.hpp planar_face_traversal.hpp plod_generator.hpp point_traits.hpp
  prim_minimum_spanning_tree.hpp profile.hpp properties.hpp property_iter_range.hpp push_relabel_max_flow.hpp
  r_c_shortest_paths.hpp random.hpp random_layout.hpp random_spanning_tree.hpp read_dimacs.hpp relax.hpp
  reverse_graph.hpp rmat_graph_generator.hpp sequential_vertex_coloring.hpp simple_point.hpp sloan_ordering.hpp
  small_world_generator.hpp smallest_last_ordering.hpp ssca_graph_generator.hpp st_connected.hpp stanford_graph.hpp
  stoer_wagner_min_cut.hpp strong_components.hpp subgraph.hpp successive_shortest_path_nonnegative_weights.hpp
  tiernan_all_cycles.hpp topological_sort.hpp topology.hpp transitive_closure.hpp transitive_reduction.hpp
  transpose_graph.hpp tree_traits.hpp two_bit_color_map.hpp two_graphs_common_spanning_trees.hpp undirected_dfs.hpp
  undirected_graph.hpp use_mpi.hpp vector_as_graph.hpp vertex_and_edge_range.hpp vf2_sub_graph_iso.hpp visitors.hpp
  wavefront.hpp write_dimacs.hpp
boost/hash2
  digest.hpp endian.hpp flavor.hpp fnv1a.hpp get_integral_result.hpp has_constant_size.hpp hash_append.hpp
  hash_append_fwd.hpp hmac.hpp is_contiguously_hashable.hpp is_endian_independent.hpp
  is_trivially_equality_comparable.hpp md5.hpp ripemd.hpp sha1.hpp sha2.hpp sha3.hpp siphash.hpp xxhash.hpp
boost/heap
  binomial_heap.hpp d_ary_heap.hpp fibonacci_heap.hpp heap_concepts.hpp heap_merge.hpp pairing_heap.hpp policies.hpp
  priority_queue.hpp skew_heap.hpp
boost/histogram
  accumulators.hpp algorithm.hpp axis.hpp fwd.hpp histogram.hpp indexed.hpp literals.hpp make_histogram.hpp
  make_profile.hpp multi_index.hpp ostream.hpp sample.hpp serialization.hpp storage_adaptor.hpp unlimited_storage.hpp
  unsafe_access.hpp weight.hpp
boost/icl
  associative_element_container.hpp associative_interval_container.hpp closed_interval.hpp continuous_interval.hpp
  discrete_interval.hpp dynamic_interval_traits.hpp functors.hpp gregorian.hpp impl_config.hpp interval.hpp
  interval_base_map.hpp interval_base_set.hpp interval_bounds.hpp interval_combining_style.hpp interval_map.hpp
  interval_set.hpp interval_traits.hpp iterator.hpp left_open_interval.hpp map.hpp open_interval.hpp ptime.hpp
  rational.hpp right_open_interval.hpp separate_interval_set.hpp set.hpp split_interval_map.hpp split_interval_set.hpp
boost/integer
  common_factor.hpp common_factor_ct.hpp common_factor_rt.hpp extended_euclidean.hpp integer_log2.hpp integer_mask.hpp
  mod_inverse.hpp static_log2.hpp static_min_max.hpp
boost/interprocess
  anonymous_shared_memory.hpp creation_tags.hpp errors.hpp exceptions.hpp file_mapping.hpp interprocess_fwd.hpp
  interprocess_printers.hpp managed_external_buffer.hpp managed_heap_memory.hpp managed_mapped_file.hpp
  managed_shared_memory.hpp managed_windows_shared_memory.hpp managed_xsi_shared_memory.hpp mapped_region.hpp
  offset_ptr.hpp permissions.hpp segment_manager.hpp shared_memory_object.hpp timed_utils.hpp
  windows_shared_memory.hpp xsi_key.hpp xsi_shared_memory.hpp
boost/intrusive
  any_hook.hpp avl_set.hpp avl_set_hook.hpp avltree.hpp avltree_algorithms.hpp bs_set.hpp bs_set_hook.hpp bstree.hpp
  bstree_algorithms.hpp circular_list_algorithms.hpp circular_slist_algorithms.hpp derivation_value_traits.hpp
  hashtable.hpp intrusive_fwd.hpp linear_slist_algorithms.hpp link_mode.hpp list.hpp list_hook.hpp
  member_value_traits.hpp options.hpp pack_options.hpp parent_from_member.hpp pointer_plus_bits.hpp pointer_rebind.hpp
  pointer_traits.hpp priority_compare.hpp rbtree.hpp rbtree_algorithms.hpp set.hpp set_hook.hpp sg_set.hpp sgtree.hpp
  sgtree_algorithms.hpp slist.hpp slist_hook.hpp splay_set.hpp splaytree.hpp splaytree_algorithms.hpp treap.hpp
  treap_algorithms.hpp treap_set.hpp trivial_value_traits.hpp unordered_set.hpp unordered_set_hook.hpp
boost/io
  ios_state.hpp nullstream.hpp ostream_joiner.hpp ostream_put.hpp quoted.hpp
boost/iostreams
  categories.hpp chain.hpp char_traits.hpp checked_operations.hpp close.hpp code_converter.hpp combine.hpp compose.hpp
  concepts.hpp constants.hpp copy.hpp filtering_stream.hpp filtering_streambuf.hpp flush.hpp get.hpp imbue.hpp
  input_sequence.hpp invert.hpp operations.hpp operations_fwd.hpp optimal_buffer_size.hpp output_sequence.hpp
  pipeline.hpp positioning.hpp put.hpp putback.hpp read.hpp restrict.hpp seek.hpp skip.hpp slice.hpp stream.hpp
  stream_buffer.hpp tee.hpp traits.hpp traits_fwd.hpp write.hpp
boost/iterator
  advance.hpp counting_iterator.hpp distance.hpp enable_if_convertible.hpp filter_iterator.hpp
  function_input_iterator.hpp function_output_iterator.hpp generator_iterator.hpp indirect_iterator.hpp
  interoperable.hpp is_iterator.hpp is_lvalue_iterator.hpp is_readable_iterator.hpp iterator_adaptor.hpp
  iterator_archetypes.hpp iterator_categories.hpp iterator_concepts.hpp iterator_facade.hpp iterator_traits.hpp
  min_category.hpp minimum_category.hpp new_iterator_tests.hpp permutation_iterator.hpp reverse_iterator.hpp
  shared_container_iterator.hpp transform_iterator.hpp zip_iterator.hpp
boost/json
  array.hpp basic_parser.hpp basic_parser_impl.hpp conversion.hpp debug_printers.hpp error.hpp fwd.hpp
  is_deallocate_trivial.hpp kind.hpp monotonic_resource.hpp null_resource.hpp object.hpp parse.hpp parse_into.hpp
  parse_options.hpp parser.hpp pilfer.hpp result_for.hpp serialize.hpp serialize_options.hpp serializer.hpp
  set_pointer_options.hpp src.hpp static_resource.hpp storage_ptr.hpp stream_parser.hpp string.hpp string_view.hpp
  value.hpp value_from.hpp value_ref.hpp value_stack.hpp value_to.hpp visit.hpp
boost/lambda
  algorithm.hpp bind.hpp casts.hpp closures.hpp construct.hpp control_structures.hpp core.hpp exceptions.hpp if.hpp
  lambda.hpp loops.hpp numeric.hpp switch.hpp
boost/lambda2
  lambda2.hpp
boost/leaf
  common.hpp config.hpp context.hpp diagnostics.hpp error.hpp exception.hpp handle_errors.hpp on_error.hpp pred.hpp
  result.hpp to_variant.hpp
boost/lexical_cast
  bad_lexical_cast.hpp try_lexical_convert.hpp
boost/local_function
  config.hpp
boost/locale
  boundary.hpp collator.hpp config.hpp conversion.hpp date_time.hpp date_time_facet.hpp encoding.hpp
  encoding_errors.hpp encoding_utf.hpp format.hpp formatting.hpp generator.hpp generic_codecvt.hpp gnu_gettext.hpp
  hold_ptr.hpp info.hpp localization_backend.hpp message.hpp time_zone.hpp utf.hpp utf8_codecvt.hpp util.hpp
boost/lockfree
  lockfree_forward.hpp policies.hpp queue.hpp spsc_queue.hpp spsc_value.hpp stack.hpp
boost/log
  attributes.hpp common.hpp core.hpp exceptions.hpp expressions.hpp sinks.hpp trivial.hpp
boost/logic
  tribool.hpp tribool_fwd.hpp tribool_io.hpp
boost/math
  common_factor.hpp common_factor_ct.hpp common_factor_rt.hpp complex.hpp distributions.hpp octonion.hpp
  quaternion.hpp special_functions.hpp tr1.hpp
boost/move
  adl_move_swap.hpp algorithm.hpp core.hpp default_delete.hpp iterator.hpp make_unique.hpp move.hpp traits.hpp
  unique_ptr.hpp utility.hpp utility_core.hpp
boost/mp11
  algorithm.hpp bind.hpp function.hpp integer_sequence.hpp integral.hpp lambda.hpp list.hpp map.hpp mpl.hpp
  mpl_list.hpp mpl_tuple.hpp set.hpp tuple.hpp utility.hpp version.hpp
boost/mpi
  allocator.hpp cartesian_communicator.hpp collectives.hpp collectives_fwd.hpp communicator.hpp config.hpp
  datatype.hpp datatype_fwd.hpp environment.hpp error_string.hpp exception.hpp graph_communicator.hpp group.hpp
  inplace.hpp intercommunicator.hpp nonblocking.hpp operations.hpp packed_iarchive.hpp packed_oarchive.hpp python.hpp
  request.hpp skeleton_and_content.hpp skeleton_and_content_fwd.hpp skeleton_and_content_types.hpp status.hpp
  timer.hpp
boost/mqtt5
  error.hpp logger.hpp logger_traits.hpp mqtt_client.hpp property_types.hpp reason_codes.hpp ssl.hpp types.hpp
  websocket.hpp websocket_ssl.hpp
boost/msm
  active_state_switching_policies.hpp common.hpp event_traits.hpp msm_grammar.hpp proto_config.hpp row_tags.hpp
boost/multi_array
  algorithm.hpp base.hpp collection_concept.hpp concept_checks.hpp copy_array.hpp extent_gen.hpp extent_range.hpp
  index_gen.hpp index_range.hpp iterator.hpp multi_array_ref.hpp range_list.hpp storage_order.hpp subarray.hpp
  types.hpp view.hpp
boost/multi_index
  composite_key.hpp global_fun.hpp hashed_index.hpp hashed_index_fwd.hpp identity.hpp identity_fwd.hpp indexed_by.hpp
  key.hpp key_extractors.hpp mem_fun.hpp member.hpp ordered_index.hpp ordered_index_fwd.hpp random_access_index.hpp
  random_access_index_fwd.hpp ranked_index.hpp ranked_index_fwd.hpp safe_mode_errors.hpp sequenced_index.hpp
  sequenced_index_fwd.hpp tag.hpp
boost/multiprecision
  complex128.hpp complex_adaptor.hpp cpp_bin_float.hpp cpp_complex.hpp cpp_dec_float.hpp cpp_int.hpp debug_adaptor.hpp
  eigen.hpp float128.hpp fwd.hpp gmp.hpp integer.hpp logged_adaptor.hpp miller_rabin.hpp mpc.hpp mpfi.hpp mpfr.hpp
  number.hpp random.hpp rational_adaptor.hpp tommath.hpp
boost/mysql
  any_address.hpp any_connection.hpp bad_field_access.hpp blob.hpp blob_view.hpp buffer_params.hpp character_set.hpp
  client_errc.hpp column_type.hpp common_server_errc.hpp connect_params.hpp connection.hpp connection_pool.hpp
  constant_string_view.hpp date.hpp datetime.hpp days.hpp defaults.hpp diagnostics.hpp error_categories.hpp
  error_code.hpp error_with_diagnostics.hpp escape_string.hpp execution_state.hpp field.hpp field_kind.hpp
  field_view.hpp format_sql.hpp handshake_params.hpp is_fatal_error.hpp mariadb_collations.hpp mariadb_server_errc.hpp
  metadata.hpp metadata_collection_view.hpp metadata_mode.hpp mysql_collations.hpp mysql_server_errc.hpp pfr.hpp
  pipeline.hpp pool_params.hpp results.hpp resultset.hpp resultset_view.hpp row.hpp row_view.hpp rows.hpp
  rows_view.hpp sequence.hpp src.hpp ssl_mode.hpp statement.hpp static_execution_state.hpp static_results.hpp
  string_view.hpp tcp.hpp tcp_ssl.hpp throw_on_error.hpp time.hpp underlying_row.hpp unix.hpp unix_ssl.hpp
  with_diagnostics.hpp with_params.hpp
boost/nowide
  args.hpp config.hpp convert.hpp cstdio.hpp cstdlib.hpp filebuf.hpp filesystem.hpp fstream.hpp iostream.hpp
  quoted.hpp replacement.hpp stackstring.hpp stat.hpp utf8_codecvt.hpp windows.hpp
boost/numeric
  interval.hpp odeint.hpp
boost/optional
  bad_optional_access.hpp optional.hpp optional_fwd.hpp optional_io.hpp
boost/outcome
  bad_access.hpp basic_outcome.hpp basic_result.hpp boost_outcome.hpp boost_result.hpp config.hpp convert.hpp
  coroutine_support.hpp iostream_support.hpp outcome.hpp outcome_gdb.h result.hpp std_outcome.hpp std_result.hpp
  success_failure.hpp trait.hpp try.hpp utils.hpp
boost/parameter
  are_tagged_arguments.hpp binding.hpp compose.hpp config.hpp deduced.hpp is_argument_pack.hpp keyword.hpp
  keyword_fwd.hpp macros.hpp match.hpp name.hpp nested_keyword.hpp optional.hpp parameters.hpp preprocessor.hpp
  preprocessor_no_spec.hpp python.hpp required.hpp template_keyword.hpp value_type.hpp
boost/parser
  concepts.hpp config.hpp error_handling.hpp error_handling_fwd.hpp parser.hpp parser_fwd.hpp replace.hpp search.hpp
  split.hpp subrange.hpp transcode_view.hpp transform_replace.hpp tuple.hpp
boost/pending
  bucket_sorter.hpp container_traits.hpp disjoint_sets.hpp fenced_priority_queue.hpp fibonacci_heap.hpp
  indirect_cmp.hpp integer_log2.hpp is_heap.hpp iterator_adaptors.hpp iterator_tests.hpp mutable_heap.hpp
  mutable_queue.hpp property.hpp property_serialize.hpp queue.hpp relaxed_heap.hpp stringtok.hpp
boost/pfr
  config.hpp core.hpp core_name.hpp functions_for.hpp functors.hpp io.hpp io_fields.hpp ops.hpp ops_fields.hpp
  traits.hpp traits_fwd.hpp tuple_size.hpp
boost/phoenix
  bind.hpp config.hpp core.hpp debug.hpp function.hpp fusion.hpp object.hpp operator.hpp phoenix.hpp scope.hpp
  statement.hpp stl.hpp version.hpp
boost/poly_collection
  algorithm.hpp any_collection.hpp any_collection_fwd.hpp base_collection.hpp base_collection_fwd.hpp exception.hpp
  function_collection.hpp function_collection_fwd.hpp variant_collection.hpp variant_collection_fwd.hpp
boost/polygon
  gmp_override.hpp gtl.hpp interval_concept.hpp interval_data.hpp interval_traits.hpp isotropy.hpp point_concept.hpp
  point_data.hpp point_traits.hpp polygon.hpp polygon_45_data.hpp polygon_45_set_concept.hpp polygon_45_set_data.hpp
  polygon_45_set_traits.hpp polygon_45_with_holes_data.hpp polygon_90_data.hpp polygon_90_set_concept.hpp
  polygon_90_set_data.hpp polygon_90_set_traits.hpp polygon_90_with_holes_data.hpp polygon_data.hpp
  polygon_set_concept.hpp polygon_set_data.hpp polygon_set_traits.hpp polygon_traits.hpp polygon_with_holes_data.hpp
  rectangle_concept.hpp rectangle_data.hpp rectangle_traits.hpp segment_concept.hpp segment_data.hpp
  segment_traits.hpp segment_utils.hpp transform.hpp voronoi.hpp voronoi_builder.hpp voronoi_diagram.hpp
  voronoi_geometry_type.hpp
boost/pool
  object_pool.hpp pool.hpp pool_alloc.hpp poolfwd.hpp simple_segregated_storage.hpp singleton_pool.hpp
boost/predef
  architecture.h compiler.h hardware.h language.h library.h make.h os.h other.h platform.h version.h version_number.h
boost/process
  bind_launcher.hpp cstring_ref.hpp default_launcher.hpp environment.hpp error.hpp execute.hpp exit_code.hpp ext.hpp
  pid.hpp popen.hpp process.hpp process_handle.hpp shell.hpp start_dir.hpp stdio.hpp
boost/program_options
  cmdline.hpp config.hpp environment_iterator.hpp eof_iterator.hpp errors.hpp option.hpp options_description.hpp
  parsers.hpp positional_options.hpp value_semantic.hpp variables_map.hpp version.hpp
boost/property_map
  compose_property_map.hpp dynamic_property_map.hpp function_property_map.hpp property_map.hpp
  property_map_iterator.hpp shared_array_property_map.hpp transform_value_property_map.hpp vector_property_map.hpp
boost/property_tree
  exceptions.hpp id_translator.hpp info_parser.hpp ini_parser.hpp json_parser.hpp ptree.hpp ptree_fwd.hpp
  ptree_serialization.hpp stream_translator.hpp string_path.hpp xml_parser.hpp
boost/proto
  args.hpp context.hpp core.hpp debug.hpp deep_copy.hpp domain.hpp eval.hpp expr.hpp extends.hpp functional.hpp
  fusion.hpp generate.hpp literal.hpp make_expr.hpp matches.hpp operators.hpp proto.hpp proto_fwd.hpp proto_typeof.hpp
  repeat.hpp tags.hpp traits.hpp transform.hpp
boost/ptr_container
  clone_allocator.hpp exception.hpp indirect_fun.hpp nullable.hpp ptr_array.hpp ptr_circular_buffer.hpp
  ptr_container.hpp ptr_deque.hpp ptr_inserter.hpp ptr_list.hpp ptr_map.hpp ptr_map_adapter.hpp
  ptr_sequence_adapter.hpp ptr_set.hpp ptr_set_adapter.hpp ptr_unordered_map.hpp ptr_unordered_set.hpp ptr_vector.hpp
  serialize_ptr_array.hpp serialize_ptr_circular_buffer.hpp serialize_ptr_container.hpp serialize_ptr_deque.hpp
  serialize_ptr_list.hpp serialize_ptr_map.hpp serialize_ptr_set.hpp serialize_ptr_unordered_map.hpp
  serialize_ptr_unordered_set.hpp serialize_ptr_vector.hpp
boost/python
  arg_from_python.hpp args.hpp args_fwd.hpp back_reference.hpp base_type_traits.hpp bases.hpp borrowed.hpp call.hpp
  call_method.hpp cast.hpp class.hpp class_fwd.hpp copy_const_reference.hpp copy_non_const_reference.hpp
  data_members.hpp def.hpp def_visitor.hpp default_call_policies.hpp dict.hpp docstring_options.hpp enum.hpp
  errors.hpp exception_translator.hpp exec.hpp extract.hpp handle.hpp handle_fwd.hpp has_back_reference.hpp
  implicit.hpp import.hpp init.hpp instance_holder.hpp iterator.hpp list.hpp long.hpp lvalue_from_pytype.hpp
  make_constructor.hpp make_function.hpp manage_new_object.hpp module.hpp module_init.hpp numpy.hpp object.hpp
  object_attributes.hpp object_call.hpp object_core.hpp object_fwd.hpp object_items.hpp object_operators.hpp
  object_protocol.hpp object_protocol_core.hpp object_slices.hpp opaque_pointer_converter.hpp operators.hpp other.hpp
  overloads.hpp override.hpp pointee.hpp proxy.hpp ptr.hpp pure_virtual.hpp raw_function.hpp refcount.hpp
  reference_existing_object.hpp register_ptr_to_python.hpp return_arg.hpp return_by_value.hpp
  return_internal_reference.hpp return_opaque_pointer.hpp return_value_policy.hpp scope.hpp self.hpp signature.hpp
  slice.hpp slice_nil.hpp ssize_t.hpp stl_iterator.hpp str.hpp tag.hpp to_python_converter.hpp to_python_indirect.hpp
  to_python_value.hpp tuple.hpp type_id.hpp with_custodian_and_ward.hpp wrapper.hpp
boost/random
  additive_combine.hpp bernoulli_distribution.hpp beta_distribution.hpp binomial_distribution.hpp
  cauchy_distribution.hpp chi_squared_distribution.hpp discard_block.hpp discrete_distribution.hpp
  exponential_distribution.hpp extreme_value_distribution.hpp faure.hpp fisher_f_distribution.hpp
  gamma_distribution.hpp generalized_inverse_gaussian_distribution.hpp generate_canonical.hpp
  geometric_distribution.hpp hyperexponential_distribution.hpp independent_bits.hpp inverse_gaussian_distribution.hpp
  inversive_congruential.hpp lagged_fibonacci.hpp laplace_distribution.hpp linear_congruential.hpp
  linear_feedback_shift.hpp lognormal_distribution.hpp mersenne_twister.hpp mixmax.hpp
  negative_binomial_distribution.hpp niederreiter_base2.hpp non_central_chi_squared_distribution.hpp
  normal_distribution.hpp piecewise_constant_distribution.hpp piecewise_linear_distribution.hpp
  poisson_distribution.hpp random_device.hpp random_number_generator.hpp ranlux.hpp seed_seq.hpp shuffle_order.hpp
  shuffle_output.hpp sobol.hpp splitmix64.hpp student_t_distribution.hpp subtract_with_carry.hpp taus88.hpp traits.hpp
  triangle_distribution.hpp uniform_01.hpp uniform_int.hpp uniform_int_distribution.hpp uniform_on_sphere.hpp
  uniform_real.hpp uniform_real_distribution.hpp uniform_smallint.hpp variate_generator.hpp weibull_distribution.hpp
  xor_combine.hpp xoshiro.hpp
boost/range
  adaptors.hpp algorithm.hpp algorithm_ext.hpp any_range.hpp as_array.hpp as_literal.hpp atl.hpp begin.hpp
  category.hpp combine.hpp concepts.hpp config.hpp const_iterator.hpp const_reverse_iterator.hpp counting_range.hpp
  difference_type.hpp distance.hpp empty.hpp end.hpp functions.hpp has_range_iterator.hpp irange.hpp istream_range.hpp
  iterator.hpp iterator_range.hpp iterator_range_core.hpp iterator_range_hash.hpp iterator_range_io.hpp join.hpp
  metafunctions.hpp mfc.hpp mfc_map.hpp mutable_iterator.hpp numeric.hpp pointer.hpp range_fwd.hpp rbegin.hpp
  reference.hpp rend.hpp result_iterator.hpp reverse_iterator.hpp reverse_result_iterator.hpp size.hpp size_type.hpp
  sub_range.hpp traversal.hpp value_type.hpp
boost/ratio
  config.hpp include.hpp ratio.hpp ratio_fwd.hpp ratio_io.hpp
boost/redis
  config.hpp connection.hpp error.hpp ignore.hpp logger.hpp operation.hpp request.hpp response.hpp src.hpp usage.hpp
boost/regex
  concepts.hpp config.hpp icu.hpp mfc.hpp pattern_except.hpp regex_traits.hpp user.hpp
boost/safe_numerics
  automatic.hpp checked_default.hpp checked_float.hpp checked_integer.hpp checked_result.hpp
  checked_result_operations.hpp cpp.hpp exception.hpp exception_policies.hpp interval.hpp native.hpp range_value.hpp
  safe_base.hpp safe_base_operations.hpp safe_common.hpp safe_compare.hpp safe_integer.hpp safe_integer_literal.hpp
  safe_integer_range.hpp utility.hpp
boost/scope
  defer.hpp error_code_checker.hpp exception_checker.hpp fd_deleter.hpp fd_resource_traits.hpp scope_exit.hpp
  scope_fail.hpp scope_success.hpp unique_fd.hpp unique_resource.hpp unique_resource_fwd.hpp
boost/serialization
  access.hpp archive_input_unordered_map.hpp archive_input_unordered_set.hpp array.hpp array_optimization.hpp
  array_wrapper.hpp assume_abstract.hpp base_object.hpp binary_object.hpp bitset.hpp boost_array.hpp
  boost_unordered_map.hpp boost_unordered_set.hpp collection_size_type.hpp collection_traits.hpp
  collections_load_imp.hpp collections_save_imp.hpp complex.hpp config.hpp deque.hpp export.hpp extended_type_info.hpp
  extended_type_info_no_rtti.hpp extended_type_info_typeid.hpp factory.hpp force_include.hpp forward_list.hpp
  hash_collections_load_imp.hpp hash_collections_save_imp.hpp hash_map.hpp hash_set.hpp is_bitwise_serializable.hpp
  item_version_type.hpp level.hpp level_enum.hpp library_version_type.hpp list.hpp map.hpp nvp.hpp optional.hpp
  priority_queue.hpp queue.hpp scoped_ptr.hpp serialization.hpp set.hpp shared_ptr.hpp shared_ptr_132.hpp
  shared_ptr_helper.hpp singleton.hpp slist.hpp smart_cast.hpp split_free.hpp split_member.hpp stack.hpp
  state_saver.hpp static_warning.hpp std_variant.hpp string.hpp strong_typedef.hpp throw_exception.hpp tracking.hpp
  tracking_enum.hpp traits.hpp type_info_implementation.hpp unique_ptr.hpp unordered_collections_load_imp.hpp
  unordered_collections_save_imp.hpp unordered_map.hpp unordered_set.hpp utility.hpp valarray.hpp variant.hpp
  variant2.hpp vector.hpp vector_135.hpp version.hpp void_cast.hpp void_cast_fwd.hpp weak_ptr.hpp wrapper.hpp
boost/signals2
  connection.hpp deconstruct.hpp deconstruct_ptr.hpp dummy_mutex.hpp expired_slot.hpp last_value.hpp mutex.hpp
  optional_last_value.hpp postconstructible.hpp predestructible.hpp preprocessed_signal.hpp preprocessed_slot.hpp
  shared_connection_block.hpp signal.hpp signal_base.hpp signal_type.hpp slot.hpp slot_base.hpp trackable.hpp
  variadic_signal.hpp variadic_slot.hpp
boost/smart_ptr
  allocate_local_shared_array.hpp allocate_shared_array.hpp allocate_unique.hpp atomic_shared_ptr.hpp bad_weak_ptr.hpp
  enable_shared_from.hpp enable_shared_from_raw.hpp enable_shared_from_this.hpp intrusive_ptr.hpp
  intrusive_ref_counter.hpp local_shared_ptr.hpp make_local_shared.hpp make_local_shared_array.hpp
  make_local_shared_object.hpp make_shared.hpp make_shared_array.hpp make_shared_object.hpp make_unique.hpp
  owner_equal_to.hpp owner_hash.hpp owner_less.hpp scoped_array.hpp scoped_ptr.hpp shared_array.hpp shared_ptr.hpp
  weak_ptr.hpp
boost/sort
  sort.hpp
boost/spirit
  version.hpp
boost/stacktrace
  frame.hpp safe_dump_to.hpp stacktrace.hpp stacktrace_fwd.hpp this_thread.hpp
boost/statechart
  asynchronous_state_machine.hpp custom_reaction.hpp deep_history.hpp deferral.hpp event.hpp event_base.hpp
  event_processor.hpp exception_translator.hpp fifo_scheduler.hpp fifo_worker.hpp history.hpp in_state_reaction.hpp
  null_exception_translator.hpp processor_container.hpp result.hpp shallow_history.hpp simple_state.hpp state.hpp
  state_machine.hpp termination.hpp transition.hpp
boost/static_string
  config.hpp static_string.hpp
boost/stl_interfaces
  config.hpp fwd.hpp iterator_interface.hpp reverse_iterator.hpp sequence_container_interface.hpp view_adaptor.hpp
  view_interface.hpp
boost/system
  api_config.hpp config.hpp errc.hpp error_category.hpp error_code.hpp error_condition.hpp generic_category.hpp
  is_error_code_enum.hpp is_error_condition_enum.hpp linux_error.hpp result.hpp system_category.hpp system_error.hpp
  windows_error.hpp
boost/test
  auto_unit_test.hpp debug.hpp debug_config.hpp execution_monitor.hpp floating_point_comparison.hpp framework.hpp
  minimal.hpp output_test_stream.hpp parameterized_test.hpp predicate_result.hpp prg_exec_monitor.hpp
  progress_monitor.hpp results_collector.hpp results_reporter.hpp test_case_template.hpp test_exec_monitor.hpp
  test_framework_init_observer.hpp test_tools.hpp unit_test.hpp unit_test_log.hpp unit_test_log_formatter.hpp
  unit_test_monitor.hpp unit_test_parameters.hpp unit_test_suite.hpp
boost/thread
  barrier.hpp caller_context.hpp completion_latch.hpp condition.hpp condition_variable.hpp cv_status.hpp
  exceptional_ptr.hpp exceptions.hpp executor.hpp externally_locked.hpp externally_locked_stream.hpp future.hpp
  interruption.hpp is_locked_by_this_thread.hpp latch.hpp lock_algorithms.hpp lock_concepts.hpp lock_factories.hpp
  lock_guard.hpp lock_options.hpp lock_traits.hpp lock_types.hpp lockable_adapter.hpp lockable_concepts.hpp
  lockable_traits.hpp locks.hpp mutex.hpp null_mutex.hpp once.hpp ostream_buffer.hpp poly_lockable.hpp
  poly_lockable_adapter.hpp poly_shared_lockable.hpp poly_shared_lockable_adapter.hpp recursive_mutex.hpp
  reverse_lock.hpp scoped_thread.hpp shared_lock_guard.hpp shared_mutex.hpp strict_lock.hpp sync_bounded_queue.hpp
  sync_queue.hpp synchronized_value.hpp testable_mutex.hpp thread.hpp thread_functors.hpp thread_guard.hpp
  thread_only.hpp thread_pool.hpp thread_time.hpp tss.hpp user_scheduler.hpp with_lock_guard.hpp xtime.hpp
boost/timer
  config.hpp progress_display.hpp timer.hpp
boost/tuple
  tuple.hpp tuple_comparison.hpp tuple_io.hpp
boost/type_erasure
  any.hpp any_cast.hpp binding.hpp binding_of.hpp builtin.hpp call.hpp callable.hpp check_match.hpp
  concept_interface.hpp concept_of.hpp config.hpp constructible.hpp deduced.hpp derived.hpp dynamic_any_cast.hpp
  dynamic_binding.hpp exception.hpp free.hpp is_empty.hpp is_placeholder.hpp is_subconcept.hpp iterator.hpp member.hpp
  operators.hpp param.hpp placeholder.hpp placeholder_of.hpp rebind_any.hpp register_binding.hpp relaxed.hpp
  require_match.hpp same_type.hpp static_binding.hpp tuple.hpp typeid_of.hpp
boost/type_index
  ctti_type_index.hpp runtime_cast.hpp stl_type_index.hpp type_index_facade.hpp
boost/typeof
  constant.hpp decltype.hpp incr_registration_group.hpp typeof.hpp
boost/units
  absolute.hpp base_dimension.hpp base_unit.hpp cmath.hpp config.hpp conversion.hpp derived_dimension.hpp dim.hpp
  dimension.hpp dimensionless_quantity.hpp dimensionless_type.hpp dimensionless_unit.hpp get_dimension.hpp
  get_system.hpp heterogeneous_system.hpp homogeneous_system.hpp io.hpp is_dim.hpp is_dimension_list.hpp
  is_dimensionless.hpp is_dimensionless_quantity.hpp is_dimensionless_unit.hpp is_quantity.hpp
  is_quantity_of_dimension.hpp is_quantity_of_system.hpp is_unit.hpp is_unit_of_dimension.hpp is_unit_of_system.hpp
  lambda.hpp limits.hpp make_scaled_unit.hpp make_system.hpp operators.hpp physical_dimensions.hpp pow.hpp
  quantity.hpp reduce_unit.hpp scale.hpp scaled_base_unit.hpp static_constant.hpp static_rational.hpp unit.hpp
  units_fwd.hpp
boost/unordered
  concurrent_flat_map.hpp concurrent_flat_map_fwd.hpp concurrent_flat_set.hpp concurrent_flat_set_fwd.hpp
  concurrent_node_map.hpp concurrent_node_map_fwd.hpp concurrent_node_set.hpp concurrent_node_set_fwd.hpp
  hash_traits.hpp unordered_flat_map.hpp unordered_flat_map_fwd.hpp unordered_flat_set.hpp unordered_flat_set_fwd.hpp
  unordered_map.hpp unordered_map_fwd.hpp unordered_node_map.hpp unordered_node_map_fwd.hpp unordered_node_set.hpp
  unordered_node_set_fwd.hpp unordered_printers.hpp unordered_set.hpp unordered_set_fwd.hpp
boost/url
  authority_view.hpp decode_view.hpp encode.hpp encoding_opts.hpp error.hpp error_types.hpp format.hpp grammar.hpp
  host_type.hpp ignore_case.hpp ipv4_address.hpp ipv6_address.hpp optional.hpp param.hpp params_base.hpp
  params_encoded_base.hpp params_encoded_ref.hpp params_encoded_view.hpp params_ref.hpp params_view.hpp parse.hpp
  parse_path.hpp parse_query.hpp pct_string_view.hpp scheme.hpp segments_base.hpp segments_encoded_base.hpp
  segments_encoded_ref.hpp segments_encoded_view.hpp segments_ref.hpp segments_view.hpp src.hpp static_url.hpp
  string_view.hpp url.hpp url_base.hpp url_view.hpp url_view_base.hpp urls.hpp variant.hpp
boost/utility
  addressof.hpp base_from_member.hpp binary.hpp compare_pointees.hpp declval.hpp enable_if.hpp
  explicit_operator_bool.hpp identity_type.hpp in_place_factory.hpp result_of.hpp string_ref.hpp string_ref_fwd.hpp
  string_view.hpp string_view_fwd.hpp swap.hpp typed_in_place_factory.hpp value_init.hpp
boost/uuid
  basic_name_generator.hpp basic_random_generator.hpp entropy_error.hpp name_generator.hpp name_generator_md5.hpp
  name_generator_sha1.hpp namespaces.hpp nil_generator.hpp random_generator.hpp string_generator.hpp
  time_generator.hpp time_generator_v1.hpp time_generator_v6.hpp time_generator_v7.hpp uuid.hpp uuid_clock.hpp
  uuid_generators.hpp uuid_hash.hpp uuid_io.hpp uuid_serialize.hpp
boost/variant
  apply_visitor.hpp bad_visit.hpp get.hpp multivisitors.hpp polymorphic_get.hpp recursive_variant.hpp
  recursive_wrapper.hpp recursive_wrapper_fwd.hpp static_visitor.hpp variant.hpp variant_fwd.hpp visitor_ptr.hpp
boost/variant2
  variant.hpp
boost/wave
  cpp_context.hpp cpp_exceptions.hpp cpp_iteration_context.hpp cpp_throw.hpp language_support.hpp
  preprocessing_hooks.hpp token_ids.hpp wave_config.hpp wave_config_constant.hpp wave_version.hpp
  whitespace_handling.hpp
boost/winapi
  access_rights.hpp apc.hpp basic_types.hpp bcrypt.hpp character_code_conversion.hpp condition_variable.hpp config.hpp
  critical_section.hpp crypt.hpp dbghelp.hpp debugapi.hpp directory_management.hpp dll.hpp environment.hpp
  error_codes.hpp error_handling.hpp event.hpp file_management.hpp file_mapping.hpp get_current_process.hpp
  get_current_process_id.hpp get_current_thread.hpp get_current_thread_id.hpp get_last_error.hpp get_proc_address.hpp
  get_process_times.hpp get_system_directory.hpp get_thread_times.hpp handle_info.hpp handles.hpp heap_memory.hpp
  init_once.hpp jobs.hpp limits.hpp local_memory.hpp memory.hpp mutex.hpp overlapped.hpp page_protection_flags.hpp
  pipes.hpp priority_class.hpp process.hpp security.hpp semaphore.hpp shell.hpp show_window.hpp srw_lock.hpp
  stack_backtrace.hpp synchronization.hpp system.hpp thread.hpp thread_pool.hpp time.hpp timers.hpp tls.hpp wait.hpp
  wait_constants.hpp wait_on_address.hpp waitable_timer.hpp
boost/xpressive
  basic_regex.hpp match_results.hpp regex_actions.hpp regex_algorithms.hpp regex_compiler.hpp regex_constants.hpp
  regex_error.hpp regex_iterator.hpp regex_primitives.hpp regex_token_iterator.hpp regex_traits.hpp sub_match.hpp
  xpressive.hpp xpressive_dynamic.hpp xpressive_fwd.hpp xpressive_static.hpp xpressive_typeof.hpp
boost/yap
  algorithm.hpp algorithm_fwd.hpp config.hpp expression.hpp print.hpp user_macros.hpp yap.hpp
wx
  aboutdlg.h accel.h access.h activityindicator.h addremovectrl.h affinematrix2d.h affinematrix2dbase.h afterstd.h
  anidecod.h animate.h animdecod.h any.h anybutton.h anystr.h app.h appprogress.h apptrait.h archive.h arrstr.h
  artprov.h atomic.h bannerwindow.h base64.h beforestd.h bitmap.h bmpbndl.h bmpbuttn.h bmpcbox.h bookctrl.h brush.h
  buffer.h build.h busyinfo.h button.h calctrl.h caret.h chartype.h checkbox.h checkeddelete.h checklst.h chkconf.h
  choicdlg.h choice.h choicebk.h clipbrd.h clntdata.h clrpicker.h cmdargs.h cmdline.h cmdproc.h cmndata.h
  collheaderctrl.h collpane.h colordlg.h colour.h colourdata.h combo.h combobox.h commandlinkbutton.h compiler.h
  compositewin.h confbase.h config.h containr.h control.h convauto.h cpp.h creddlg.h crt.h cshelp.h ctrlsub.h cursor.h
  custombgwin.h dataobj.h dataview.h datectrl.h dateevt.h datetime.h datetimectrl.h datstrm.h dc.h dcbuffer.h
  dcclient.h dcgraph.h dcmemory.h dcmirror.h dcprint.h dcps.h dcscreen.h dcsvg.h dde.h debug.h debugrpt.h defs.h
  dialog.h dialup.h dir.h dirctrl.h dirdlg.h display.h dlimpexp.h dlist.h dnd.h docmdi.h docview.h dragimag.h
  dvrenderers.h dynarray.h dynlib.h dynload.h editlbox.h effects.h encconv.h encinfo.h event.h eventfilter.h evtloop.h
  evtloopsrc.h except.h fdrepdlg.h features.h ffile.h file.h fileconf.h filectrl.h filedlg.h filedlgcustomize.h
  filefn.h filehistory.h filename.h filepicker.h filesys.h flags.h fmappriv.h font.h fontdata.h fontdlg.h fontenc.h
  fontenum.h fontmap.h fontpicker.h fontutil.h frame.h fs_arc.h fs_filter.h fs_inet.h fs_mem.h fs_zip.h fswatcher.h
  gauge.h gbsizer.h gdicmn.h gdiobj.h geometry.h gifdecod.h glcanvas.h graphics.h grid.h hash.h hashmap.h hashset.h
  headercol.h headerctrl.h help.h helpbase.h helphtml.h helpwin.h htmllbox.h hyperlink.h icon.h iconbndl.h iconloc.h
  imagbmp.h image.h imaggif.h imagiff.h imagjpeg.h imaglist.h imagpcx.h imagpng.h imagpnm.h imagtga.h imagtiff.h
  imagxpm.h infobar.h init.h intl.h iosfwrap.h ioswrap.h ipc.h ipcbase.h itemattr.h itemid.h joystick.h kbdstate.h
  language.h layout.h laywin.h link.h list.h listbase.h listbook.h listbox.h listctrl.h localedefs.h log.h longlong.h
  lzmastream.h math.h matrix.h mdi.h mediactrl.h memconf.h memory.h memtext.h menu.h menuitem.h metafile.h mimetype.h
  minifram.h modalhook.h module.h mousemanager.h mousestate.h msgdlg.h msgout.h msgqueue.h mstream.h nativewin.h
  nonownedwnd.h notebook.h notifmsg.h numdlg.h numformatter.h object.h odcombo.h overlay.h ownerdrw.h palette.h
  panel.h paper.h pen.h peninfobase.h persist.h pickerbase.h platform.h platinfo.h popupwin.h position.h power.h
  preferences.h print.h printdlg.h prntbase.h process.h progdlg.h propdlg.h ptr_scpd.h ptr_shrd.h quantize.h
  radiobox.h radiobut.h range.h rawbmp.h rearrangectrl.h recguard.h regex.h region.h renderer.h richmsgdlg.h
  richtooltip.h rtti.h sashwin.h sckaddr.h sckipc.h sckstrm.h scopedarray.h scopedptr.h scopeguard.h scrolbar.h
  scrolwin.h secretstore.h selstore.h settings.h sharedptr.h simplebook.h sizer.h slider.h snglinst.h socket.h sound.h
  spinbutt.h spinctrl.h splash.h splitter.h srchctrl.h sstream.h stack.h stackwalk.h statbmp.h statbox.h statline.h
  stattext.h statusbr.h stdpaths.h stdstream.h stockitem.h stopwatch.h strconv.h stream.h string.h stringimpl.h
  stringops.h strvararg.h sysopt.h systhemectrl.h tarstrm.h taskbar.h taskbarbutton.h tbarbase.h testing.h textbuf.h
  textcompleter.h textctrl.h textdlg.h textentry.h textfile.h textwrapper.h tglbtn.h thread.h time.h timectrl.h
  timer.h tipdlg.h tipwin.h tls.h tokenzr.h toolbar.h toolbook.h tooltip.h toplevel.h tracker.h translation.h
  treebase.h treebook.h treectrl.h treelist.h txtstrm.h typeinfo.h types.h uiaction.h uilocale.h unichar.h uri.h url.h
  ustring.h utils.h valgen.h validate.h valnum.h valtext.h variant.h vector.h version.h versioninfo.h vidmode.h
  vlbox.h vms_x_fix.h volume.h vscroll.h weakref.h webrequest.h webview.h webviewarchivehandler.h webviewfshandler.h
  wfstream.h window.h windowid.h windowptr.h withimages.h wizard.h wrapsizer.h wupdlock.h wx.h wxchar.h wxcrt.h
  wxcrtbase.h wxcrtvararg.h wxhtml.h wxprec.h xlocale.h xpmdecod.h xpmhand.h xti.h xti2.h xtictor.h xtihandler.h
  xtiprop.h xtistrm.h xtitypes.h xtixml.h zipstrm.h zstream.h
wx/aui
  aui.h auibar.h auibook.h dockart.h floatpane.h framemanager.h tabart.h tabmdi.h
wx/generic
  aboutdlgg.h accel.h activityindicator.h animate.h bmpcbox.h busyinfo.h buttonbar.h calctrlg.h caret.h choicdgg.h
  collheaderctrl.h combo.h creddlgg.h custombgwin.h dataview.h datectrl.h dcpsg.h dirctrlg.h dragimgg.h dvrenderer.h
  dvrenderers.h fdrepdlg.h filectrlg.h filepickerg.h fswatcher.h grid.h gridctrl.h grideditors.h gridsel.h
  headerctrlg.h helpext.h hyperlink.h icon.h imaglist.h infobar.h laywin.h listctrl.h logg.h msgdlgg.h notebook.h
  notifmsg.h numdlgg.h paletteg.h panelg.h printps.h prntdlgg.h progdlgg.h propdlg.h richmsgdlgg.h sashwin.h
  scrolwin.h spinctlg.h splash.h splitter.h srchctlg.h statbmpg.h stattextg.h statusbr.h textdlgg.h timectrl.h
  treectlg.h wizard.h
wx/html
  forcelnk.h helpctrl.h helpdata.h helpdlg.h helpfrm.h helpwnd.h htmlcell.h htmldefs.h htmlfilt.h htmlpars.h
  htmlproc.h htmltag.h htmlwin.h htmprint.h m_templ.h styleparams.h winpars.h
wx/meta
  convertible.h if.h implicitconversion.h int2type.h movable.h pod.h removeref.h
wx/persist
  bookctrl.h combobox.h dataview.h splitter.h toplevel.h treebook.h window.h
wx/propgrid
  advprops.h editors.h manager.h property.h propgrid.h propgriddefs.h propgridiface.h propgridpagestate.h props.h
wx/protocol
  file.h ftp.h http.h log.h protocol.h
wx/ribbon
  art.h art_internal.h bar.h buttonbar.h control.h gallery.h page.h panel.h toolbar.h
wx/richtext
  richtextbackgroundpage.h richtextborderspage.h richtextbuffer.h richtextbulletspage.h richtextctrl.h
  richtextdialogpage.h richtextfontpage.h richtextformatdlg.h richtexthtml.h richtextimagedlg.h richtextindentspage.h
  richtextliststylepage.h richtextmarginspage.h richtextprint.h richtextsizepage.h richtextstyledlg.h
  richtextstylepage.h richtextstyles.h richtextsymboldlg.h richtexttabspage.h richtextuicustomization.h richtextxml.h
wx/stc
  stc.h
wx/xml
  xml.h
wx/xrc
  xh_activityindicator.h xh_all.h xh_animatctrl.h xh_aui.h xh_auitoolb.h xh_bannerwindow.h xh_bmp.h xh_bmpbt.h
  xh_bmpcbox.h xh_bookctrlbase.h xh_bttn.h xh_cald.h xh_chckb.h xh_chckl.h xh_choic.h xh_choicbk.h xh_clrpicker.h
  xh_cmdlinkbn.h xh_collpane.h xh_combo.h xh_comboctrl.h xh_dataview.h xh_datectrl.h xh_dirpicker.h xh_dlg.h
  xh_editlbox.h xh_filectrl.h xh_filepicker.h xh_fontpicker.h xh_frame.h xh_gauge.h xh_gdctl.h xh_grid.h xh_html.h
  xh_htmllbox.h xh_hyperlink.h xh_infobar.h xh_listb.h xh_listbk.h xh_listc.h xh_mdi.h xh_menu.h xh_notbk.h
  xh_odcombo.h xh_panel.h xh_propdlg.h xh_radbt.h xh_radbx.h xh_ribbon.h xh_richtext.h xh_scrol.h xh_scwin.h
  xh_simplebook.h xh_sizer.h xh_slidr.h xh_spin.h xh_split.h xh_srchctrl.h xh_statbar.h xh_stbmp.h xh_stbox.h
  xh_stlin.h xh_sttxt.h xh_styledtextctrl.h xh_text.h xh_tglbtn.h xh_timectrl.h xh_toolb.h xh_toolbk.h xh_tree.h
  xh_treebk.h xh_unkwn.h xh_wizrd.h xmlres.h xmlreshandler.h
opencv2
  calib3d.hpp core.hpp cvconfig.h dnn.hpp features2d.hpp highgui.hpp imgcodecs.hpp imgproc.hpp ml.hpp objdetect.hpp
  opencv.hpp opencv_modules.hpp photo.hpp stitching.hpp video.hpp videoio.hpp
opencv2/calib3d
  calib3d.hpp calib3d_c.h
opencv2/core
  affine.hpp async.hpp base.hpp bindings_utils.hpp bufferpool.hpp check.hpp core.hpp core_c.h cuda.hpp cuda.inl.hpp
  cuda_stream_accessor.hpp cuda_types.hpp cv_cpu_dispatch.h cv_cpu_helper.h cvdef.h cvstd.hpp cvstd.inl.hpp
  cvstd_wrapper.hpp directx.hpp dualquaternion.hpp dualquaternion.inl.hpp eigen.hpp fast_math.hpp mat.hpp mat.inl.hpp
  matx.hpp matx.inl.hpp neon_utils.hpp ocl.hpp ocl_genbase.hpp opengl.hpp operations.hpp optim.hpp ovx.hpp
  persistence.hpp quaternion.hpp quaternion.inl.hpp saturate.hpp simd_intrinsics.hpp softfloat.hpp sse_utils.hpp
  traits.hpp types.hpp types_c.h utility.hpp va_intel.hpp version.hpp vsx_utils.hpp
opencv2/dnn
  all_layers.hpp dict.hpp dnn.hpp dnn.inl.hpp layer.details.hpp layer.hpp shape_utils.hpp version.hpp
opencv2/features2d
  features2d.hpp
opencv2/highgui
  highgui.hpp highgui_c.h
opencv2/imgcodecs
  imgcodecs.hpp imgcodecs_c.h ios.h macosx.h
opencv2/imgproc
  bindings.hpp imgproc.hpp imgproc_c.h segmentation.hpp types_c.h
opencv2/ml
  ml.hpp ml.inl.hpp
opencv2/objdetect
  aruco_board.hpp aruco_detector.hpp aruco_dictionary.hpp barcode.hpp charuco_detector.hpp detection_based_tracker.hpp
  face.hpp graphical_code_detector.hpp objdetect.hpp
opencv2/photo
  cuda.hpp photo.hpp
opencv2/stitching
  warpers.hpp
opencv2/video
  background_segm.hpp tracking.hpp video.hpp
opencv2/videoio
  cap_ios.h registry.hpp videoio.hpp videoio_c.h
avr
  boot.h builtins.h common.h cpufunc.h crc16.h delay.h eeprom.h fuse.h interrupt.h io.h io1200.h io2313.h io2323.h
  io2333.h io2343.h io43u32x.h io43u35x.h io4414.h io4433.h io4434.h io76c711.h io8515.h io8534.h io8535.h io86r401.h
  io90pwm1.h io90pwm161.h io90pwm216.h io90pwm2b.h io90pwm316.h io90pwm3b.h io90pwm81.h io90pwmx.h io90scr100.h
  ioa5272.h ioa5505.h ioa5702m322.h ioa5782.h ioa5790.h ioa5790n.h ioa5795.h ioa5831.h ioa6285.h ioa6286.h ioa6289.h
  ioa6612c.h ioa6613c.h ioa6614q.h ioa6616c.h ioa6617c.h ioa664251.h ioat94k.h ioavr128da28.h ioavr128da32.h
  ioavr128da48.h ioavr128da64.h ioavr128db28.h ioavr128db32.h ioavr128db48.h ioavr128db64.h ioavr16dd14.h
  ioavr16dd20.h ioavr16dd28.h ioavr16dd32.h ioavr16ea28.h ioavr16ea32.h ioavr16ea48.h ioavr16eb14.h ioavr16eb20.h
  ioavr16eb28.h ioavr16eb32.h ioavr32da28.h ioavr32da32.h ioavr32da48.h ioavr32db28.h ioavr32db32.h ioavr32db48.h
  ioavr32dd14.h ioavr32dd20.h ioavr32dd28.h ioavr32dd32.h ioavr32ea28.h ioavr32ea32.h ioavr32ea48.h ioavr64da28.h
  ioavr64da32.h ioavr64da48.h ioavr64da64.h ioavr64db28.h ioavr64db32.h ioavr64db48.h ioavr64db64.h ioavr64dd14.h
  ioavr64dd20.h ioavr64dd28.h ioavr64dd32.h ioavr64du28.h ioavr64du32.h ioavr64ea28.h ioavr64ea32.h ioavr64ea48.h
  iocan128.h iocan32.h iocan64.h iocanxx.h iomx8.h iomxx0_1.h iomxx4.h iomxxhva.h iotnx4.h iotnx5.h iotnx61.h
  iousb1286.h iousb1287.h iousb162.h iousb646.h iousb647.h iousb82.h iousbxx2.h iousbxx6_7.h lock.h parity.h
  pgmspace.h portpins.h power.h sfr_defs.h signal.h signature.h sleep.h version.h wdt.h xmega.h
util
  atomic.h crc16.h delay.h delay_basic.h eu_dst.h parity.h setbaud.h twi.h usa_dst.h
linux
  a.out.h acct.h acrn.h adb.h adfs_fs.h affs_hardblocks.h agpgart.h aio_abi.h am437x-vpfe.h amt.h apm_bios.h arcfb.h
  arm_sdei.h aspeed-lpc-ctrl.h aspeed-p2a-ctrl.h aspeed-video.h atalk.h atm.h atm_eni.h atm_he.h atm_idt77105.h
  atm_nicstar.h atm_tcp.h atm_zatm.h atmapi.h atmarp.h atmbr2684.h atmclip.h atmdev.h atmioc.h atmlec.h atmmpc.h
  atmppp.h atmsap.h atmsvc.h audit.h auto_dev-ioctl.h auto_fs.h auto_fs4.h auxvec.h ax25.h batadv_packet.h
  batman_adv.h baycom.h bcm933xx_hcs.h bfs_fs.h binfmts.h bits.h blkdev.h blkpg.h blktrace_api.h blkzoned.h bpf.h
  bpf_common.h bpf_perf_event.h bpqether.h bsg.h bt-bmc.h btf.h btrfs.h btrfs_tree.h cachefiles.h can.h capability.h
  capi.h cciss_defs.h cciss_ioctl.h ccs.h cdrom.h cec-funcs.h cec.h cfm_bridge.h cgroupstats.h chio.h close_range.h
  cn_proc.h coda.h coff.h comedi.h connector.h const.h coresight-stm.h counter.h cramfs_fs.h cryptouser.h cuda.h
  cxl_mem.h cyclades.h cycx_cfm.h dcbnl.h dccp.h devlink.h dlm.h dlm_device.h dlm_plock.h dlmconstants.h dm-ioctl.h
  dm-log-userspace.h dma-buf.h dma-heap.h dns_resolver.h dpll.h dqblk_xfs.h dw100.h edd.h efs_fs_sb.h elf-em.h
  elf-fdpic.h elf.h errno.h errqueue.h erspan.h ethtool.h ethtool_netlink.h eventfd.h eventpoll.h exfat.h ext4.h
  f2fs.h fadvise.h falloc.h fanotify.h fb.h fcntl.h fd.h fdreg.h fib_rules.h fiemap.h filter.h firewire-cdev.h
  firewire-constants.h fou.h fpga-dfl.h fs.h fscrypt.h fsi.h fsl_hypervisor.h fsl_mc.h fsmap.h fsverity.h fuse.h
  futex.h gameport.h gen_stats.h genetlink.h gfs2_ondisk.h gpio.h gsmmux.h gtp.h handshake.h hash_info.h hdlc.h
  hdlcdrv.h hdreg.h hid.h hiddev.h hidraw.h hpet.h hsr_netlink.h hw_breakpoint.h hyperv.h i2c-dev.h i2c.h i2o-dev.h
  i8k.h icmp.h icmpv6.h idxd.h if.h if_addr.h if_addrlabel.h if_alg.h if_arcnet.h if_arp.h if_bonding.h if_bridge.h
  if_cablemodem.h if_eql.h if_ether.h if_fc.h if_fddi.h if_hippi.h if_infiniband.h if_link.h if_ltalk.h if_macsec.h
  if_packet.h if_phonet.h if_plip.h if_ppp.h if_pppol2tp.h if_pppox.h if_slip.h if_team.h if_tun.h if_tunnel.h
  if_vlan.h if_x25.h if_xdp.h ife.h igmp.h ila.h in.h in6.h in_route.h inet_diag.h inotify.h input-event-codes.h
  input.h io_uring.h ioam6.h ioam6_genl.h ioam6_iptunnel.h ioctl.h iommufd.h ioprio.h ip.h ip6_tunnel.h ip_vs.h ipc.h
  ipmi.h ipmi_bmc.h ipmi_msgdefs.h ipmi_ssif_bmc.h ipsec.h ipv6.h ipv6_route.h irqnr.h iso_fs.h isst_if.h ivtv.h
  ivtvfb.h jffs2.h joystick.h kcm.h kcmp.h kcov.h kd.h kdev_t.h kernel-page-flags.h kernel.h kernelcapi.h kexec.h
  keyboard.h keyctl.h kfd_ioctl.h kfd_sysfs.h kvm.h kvm_para.h l2tp.h landlock.h libc-compat.h limits.h lirc.h llc.h
  loadpin.h loop.h lp.h lsm.h lwtunnel.h magic.h major.h map_to_14segment.h map_to_7segment.h matroxfb.h max2175.h
  mctp.h mdio.h media-bus-format.h media.h mei.h mei_uuid.h membarrier.h memfd.h mempolicy.h mii.h minix_fs.h mman.h
  mmtimer.h module.h mount.h mpls.h mpls_iptunnel.h mptcp.h mptcp_pm.h mqueue.h mroute.h mroute6.h mrp_bridge.h
  msdos_fs.h msg.h mtio.h nbd-netlink.h nbd.h ncsi.h ndctl.h neighbour.h net.h net_dropmon.h net_namespace.h
  net_tstamp.h netconf.h netdev.h netdevice.h netfilter.h netfilter_arp.h netfilter_bridge.h netfilter_ipv4.h
  netfilter_ipv6.h netlink.h netlink_diag.h netrom.h nexthop.h nfc.h nfs.h nfs2.h nfs3.h nfs4.h nfs4_mount.h nfs_fs.h
  nfs_idmap.h nfs_mount.h nfsacl.h nfsd_netlink.h nilfs2_api.h nilfs2_ondisk.h nitro_enclaves.h nl80211-vnd-intel.h
  nl80211.h npcm-video.h nsfs.h nsm.h ntsync.h nubus.h nvme_ioctl.h nvram.h omap3isp.h omapfb.h oom.h openat2.h
  openvswitch.h packet_diag.h papr_pdsm.h param.h parport.h patchkey.h pci.h pci_regs.h pcitest.h perf_event.h
  personality.h pfkeyv2.h pfrut.h pg.h phantom.h phonet.h pidfd.h pkt_cls.h pkt_sched.h pktcdvd.h pmu.h poll.h
  posix_acl.h posix_acl_xattr.h posix_types.h ppdev.h ppp-comp.h ppp-ioctl.h ppp_defs.h pps.h pr.h prctl.h psample.h
  psci.h psp-dbc.h psp-sev.h ptp_clock.h ptrace.h qemu_fw_cfg.h qnx4_fs.h qnxtypes.h qrtr.h quota.h radeonfb.h
  random.h rds.h reboot.h reiserfs_fs.h reiserfs_xattr.h remoteproc_cdev.h resource.h rfkill.h rio_cm_cdev.h
  rio_mport_cdev.h rkisp1-config.h romfs_fs.h rose.h route.h rpl.h rpl_iptunnel.h rpmsg.h rpmsg_types.h rseq.h rtc.h
  rtnetlink.h rxrpc.h scc.h sched.h scif_ioctl.h screen_info.h sctp.h seccomp.h securebits.h sed-opal.h seg6.h
  seg6_genl.h seg6_hmac.h seg6_iptunnel.h seg6_local.h selinux_netlink.h sem.h serial.h serial_core.h serial_reg.h
  serio.h sev-guest.h shm.h signal.h signalfd.h smc.h smc_diag.h smiapp.h snmp.h sock_diag.h socket.h sockios.h
  sonet.h sonypi.h sound.h soundcard.h stat.h stddef.h stm.h string.h suspend_ioctls.h swab.h switchtec_ioctl.h
  sync_file.h synclink.h sysctl.h sysinfo.h target_core_user.h taskstats.h tcp.h tcp_metrics.h tdx-guest.h tee.h
  termios.h thermal.h thp7312.h time.h time_types.h timerfd.h times.h timex.h tiocl.h tipc.h tipc_config.h
  tipc_netlink.h tipc_sockets_diag.h tls.h toshiba.h tps6594_pfsm.h trace_mmap.h tty.h tty_flags.h types.h ublk_cmd.h
  udf_fs_i.h udmabuf.h udp.h uhid.h uinput.h uio.h uleds.h ultrasound.h um_timetravel.h un.h unistd.h unix_diag.h
  usbdevice_fs.h usbip.h user_events.h userfaultfd.h userio.h utime.h utsname.h uuid.h uvcvideo.h v4l2-common.h
  v4l2-controls.h v4l2-dv-timings.h v4l2-mediabus.h v4l2-subdev.h vbox_err.h vbox_vmmdev_types.h vboxguest.h vdpa.h
  vduse.h version.h vesa.h veth.h vfio.h vfio_ccw.h vfio_zdev.h vhost.h vhost_types.h videodev2.h virtio_9p.h
  virtio_balloon.h virtio_blk.h virtio_bt.h virtio_config.h virtio_console.h virtio_crypto.h virtio_fs.h virtio_gpio.h
  virtio_gpu.h virtio_i2c.h virtio_ids.h virtio_input.h virtio_iommu.h virtio_mem.h virtio_mmio.h virtio_net.h
  virtio_pci.h virtio_pcidev.h virtio_pmem.h virtio_ring.h virtio_rng.h virtio_scmi.h virtio_scsi.h virtio_snd.h
  virtio_types.h virtio_vsock.h vm_sockets.h vm_sockets_diag.h vmcore.h vsockmon.h vt.h vtpm_proxy.h wait.h
  watch_queue.h watchdog.h wireguard.h wireless.h wmi.h wwan.h x25.h xattr.h xdp_diag.h xfrm.h xilinx-v4l2-controls.h
  zorro.h zorro_ids.h
linux/can
  bcm.h error.h gw.h isotp.h j1939.h netlink.h raw.h vxcan.h
linux/spi
  spi.h spidev.h
linux/usb
  audio.h cdc-wdm.h cdc.h ch11.h ch9.h charger.h functionfs.h g_hid.h g_printer.h g_uvc.h gadgetfs.h midi.h
  raw_gadget.h tmc.h video.h
google/protobuf
  any.pb.h any.proto api.pb.h api.proto descriptor.pb.h descriptor.proto duration.pb.h duration.proto empty.pb.h
  empty.proto field_mask.pb.h field_mask.proto source_context.pb.h source_context.proto struct.pb.h struct.proto
  timestamp.pb.h timestamp.proto type.pb.h type.proto wrappers.pb.h wrappers.proto
gdk
  gdk.h gdkkeysyms.h gdkx.h
gtk
  gtk.h
freetype/config
  ftconfig.h ftheader.h ftmodule.h ftoption.h ftstdlib.h integer-types.h mac-support.h public-macros.h
freetype
  freetype.h ftadvanc.h ftbbox.h ftbdf.h ftbitmap.h ftbzip2.h ftcache.h ftchapters.h ftcid.h ftcolor.h ftdriver.h
  fterrdef.h fterrors.h ftfntfmt.h ftgasp.h ftglyph.h ftgxval.h ftgzip.h ftimage.h ftincrem.h ftlcdfil.h ftlist.h
  ftlogging.h ftlzw.h ftmac.h ftmm.h ftmodapi.h ftmoderr.h ftotval.h ftoutln.h ftparams.h ftpfr.h ftrender.h ftsizes.h
  ftsnames.h ftstroke.h ftsynth.h ftsystem.h fttrigon.h fttypes.h ftwinfnt.h otsvg.h t1tables.h ttnameid.h tttables.h
  tttags.h
.
  FreeImage.h Python.h asoundlib.h btBulletCollisionCommon.h btBulletDynamicsCommon.h bzlib.h expat.h expat_config.h
  expat_external.h ft2build.h jconfig.h jerror.h jmorecfg.h jpegint.h jpeglib.h lauxlib.h lua.h lua.hpp luaconf.h
  lualib.h pa_jack.h pa_linux_alsa.h pa_unix_oss.h portaudio.h pugiconfig.hpp pugixml.hpp sndfile.h sndfile.hh
  sqlite3.h sqlite3ext.h tinyxml2.h zconf.h zlib.h
json
  allocator.h assertions.h config.h forwards.h json.h json_features.h reader.h value.h version.h writer.h
libxml
  DOCBparser.h HTMLparser.h HTMLtree.h SAX.h SAX2.h c14n.h catalog.h chvalid.h debugXML.h dict.h encoding.h entities.h
  globals.h hash.h list.h nanoftp.h nanohttp.h parser.h parserInternals.h pattern.h relaxng.h schemasInternals.h
  schematron.h threads.h tree.h uri.h valid.h xinclude.h xlink.h xmlIO.h xmlautomata.h xmlerror.h xmlexports.h
  xmlmemory.h xmlmodule.h xmlreader.h xmlregexp.h xmlsave.h xmlschemas.h xmlschemastypes.h xmlstring.h xmlunicode.h
  xmlversion.h xmlwriter.h xpath.h xpathInternals.h xpointer.h
LinearMath
  btAabbUtil2.h btAlignedAllocator.h btAlignedObjectArray.h btConvexHull.h btConvexHullComputer.h
  btCpuFeatureUtility.h btDefaultMotionState.h btGeometryUtil.h btGrahamScan2dConvexHull.h btHashMap.h btIDebugDraw.h
  btImplicitQRSVD.h btList.h btMatrix3x3.h btMatrixX.h btMinMax.h btModifiedGramSchmidt.h btMotionState.h
  btPolarDecomposition.h btPoolAllocator.h btQuadWord.h btQuaternion.h btQuickprof.h btRandom.h btReducedVector.h
  btScalar.h btSerializer.h btSpatialAlgebra.h btStackAlloc.h btThreads.h btTransform.h btTransformUtil.h btVector3.h
imgui .
  imgui.h imgui_freetype.h imgui_internal.h imgui_stdlib.h
stb .
  stb.h stb_c_lexer.h stb_connected_components.h stb_divide.h stb_ds.h stb_dxt.h stb_easy_font.h
  stb_herringbone_wang_tile.h stb_hexwave.h stb_image.h stb_image_resize.h stb_image_resize2.h stb_image_write.h
  stb_include.h stb_leakcheck.h stb_perlin.h stb_rect_pack.h stb_sprintf.h stb_textedit.h stb_tilemap_editor.h
  stb_truetype.h stb_vorbis.h stb_voxel_render.h
AL
  al.h alc.h alext.h efx-creative.h efx-presets.h efx.h
CL
  cl.h cl_d3d10.h cl_d3d11.h cl_dx9_media_sharing.h cl_dx9_media_sharing_intel.h cl_egl.h cl_ext.h cl_ext_intel.h
  cl_function_types.h cl_gl.h cl_gl_ext.h cl_half.h cl_icd.h cl_layer.h cl_platform.h cl_va_api_media_sharing_intel.h
  cl_version.h opencl.h
EGL
  egl.h eglext.h eglplatform.h
FLAC
  all.h assert.h callback.h export.h format.h metadata.h ordinals.h stream_decoder.h stream_encoder.h
GL
  freeglut.h freeglut_ext.h freeglut_std.h freeglut_ucall.h gl.h glcorearb.h glew.h glext.h glu.h glut.h glx.h glxew.h
  glxext.h glxint.h glxmd.h glxproto.h glxtokens.h wglew.h
GLES
  egl.h gl.h glext.h glplatform.h
GLES2
  gl2.h gl2ext.h gl2platform.h
GLES3
  gl3.h gl31.h gl32.h gl3ext.h gl3platform.h
GLFW
  glfw3.h glfw3native.h
KHR
  khrplatform.h
SFML
  Audio.hpp Config.hpp GpuPreference.hpp Graphics.hpp Main.hpp Network.hpp OpenGL.hpp System.hpp Window.hpp
SFML/Audio
  AlResource.hpp Export.hpp InputSoundFile.hpp Listener.hpp Music.hpp OutputSoundFile.hpp Sound.hpp SoundBuffer.hpp
  SoundBufferRecorder.hpp SoundFileFactory.hpp SoundFileReader.hpp SoundFileWriter.hpp SoundRecorder.hpp
  SoundSource.hpp SoundStream.hpp
SFML/Graphics
  BlendMode.hpp CircleShape.hpp Color.hpp ConvexShape.hpp Drawable.hpp Export.hpp Font.hpp Glsl.hpp Glyph.hpp
  Image.hpp PrimitiveType.hpp Rect.hpp RectangleShape.hpp RenderStates.hpp RenderTarget.hpp RenderTexture.hpp
  RenderWindow.hpp Shader.hpp Shape.hpp Sprite.hpp Text.hpp Texture.hpp Transform.hpp Transformable.hpp Vertex.hpp
  VertexArray.hpp VertexBuffer.hpp View.hpp
SFML/Network
  Export.hpp Ftp.hpp Http.hpp IpAddress.hpp Packet.hpp Socket.hpp SocketHandle.hpp SocketSelector.hpp TcpListener.hpp
  TcpSocket.hpp UdpSocket.hpp
SFML/System
  Clock.hpp Err.hpp Export.hpp FileInputStream.hpp InputStream.hpp Lock.hpp MemoryInputStream.hpp Mutex.hpp
  NativeActivity.hpp NonCopyable.hpp Sleep.hpp String.hpp Thread.hpp ThreadLocal.hpp ThreadLocalPtr.hpp Time.hpp
  Utf.hpp Vector2.hpp Vector3.hpp
SFML/Window
  Clipboard.hpp Context.hpp ContextSettings.hpp Cursor.hpp Event.hpp Export.hpp GlResource.hpp Joystick.hpp
  Keyboard.hpp Mouse.hpp Sensor.hpp Touch.hpp VideoMode.hpp Vulkan.hpp Window.hpp WindowBase.hpp WindowHandle.hpp
  WindowStyle.hpp
X11
  CallbackI.h Composite.h CompositeP.h ConstrainP.h Constraint.h ConvertI.h Core.h CoreP.h CreateI.h DECkeysym.h
  EventI.h HPkeysym.h HookObjI.h ImUtil.h InitialI.h Intrinsic.h IntrinsicI.h IntrinsicP.h Object.h ObjectP.h
  PassivGraI.h RectObj.h RectObjP.h ResConfigP.h ResourceI.h SelectionI.h Shell.h ShellI.h ShellP.h StringDefs.h
  Sunkeysym.h ThreadsI.h TranslateI.h VarargsI.h Vendor.h VendorP.h X.h XF86keysym.h XKBlib.h XWDFile.h Xalloca.h
  Xarch.h Xatom.h Xcms.h Xdefs.h Xfuncproto.h Xfuncs.h Xlib.h XlibConf.h Xlibint.h Xlocale.h Xmd.h Xos.h Xos_r.h
  Xosdefs.h Xpoll.h Xproto.h Xprotostr.h Xregion.h Xresource.h Xthreads.h Xtos.h Xutil.h Xw32defs.h Xwindows.h
  Xwinsock.h ap_keysym.h cursorfont.h keysym.h keysymdef.h
X11/Xcursor
  Xcursor.h
X11/dri
  xf86dri.h xf86driproto.h xf86dristr.h
X11/extensions
  EVI.h EVIproto.h MITMisc.h XEVI.h XI.h XI2.h XI2proto.h XInput.h XInput2.h XIproto.h XKB.h XKBgeom.h XKBproto.h
  XKBsrv.h XKBstr.h XLbx.h XResproto.h XShm.h Xag.h Xcup.h Xdbe.h Xext.h Xge.h Xinerama.h Xrandr.h Xv.h XvMC.h
  XvMCproto.h Xvproto.h ag.h agproto.h applewmconst.h applewmproto.h bigreqsproto.h bigreqstr.h composite.h
  compositeproto.h cup.h cupproto.h damageproto.h damagewire.h dbe.h dbeproto.h dmx.h dmxproto.h dpms.h dpmsconst.h
  dpmsproto.h dri2proto.h dri2tokens.h dri3proto.h extutil.h ge.h geproto.h lbx.h lbxproto.h mitmiscconst.h
  mitmiscproto.h multibuf.h multibufconst.h multibufproto.h panoramiXext.h panoramiXproto.h presentproto.h
  presenttokens.h randr.h randrproto.h recordconst.h recordproto.h recordstr.h render.h renderproto.h saver.h
  saverproto.h secur.h security.h securproto.h shape.h shapeconst.h shapeproto.h shapestr.h shm.h shmproto.h shmstr.h
  sync.h syncconst.h syncproto.h syncstr.h xcmiscproto.h xcmiscstr.h xf86bigfont.h xf86bigfproto.h xf86bigfstr.h
  xf86dga.h xf86dga1const.h xf86dga1proto.h xf86dga1str.h xf86dgaconst.h xf86dgaproto.h xf86dgastr.h xf86vm.h
  xf86vmproto.h xf86vmstr.h xfixesproto.h xfixeswire.h xtestconst.h xtestext1.h xtestext1const.h xtestext1proto.h
  xtestproto.h xwaylandproto.h
X11/fonts
  FS.h FSproto.h font.h fontproto.h fontstruct.h fsmasks.h
allegro5
  alcompat.h allegro.h allegro5.h allegro_color.h allegro_direct3d.h allegro_font.h allegro_memfile.h allegro_opengl.h
  allegro_primitives.h allegro_x.h altime.h base.h bitmap.h bitmap_draw.h bitmap_io.h bitmap_lock.h blender.h
  clipboard.h color.h config.h cpu.h debug.h display.h drawing.h error.h events.h file.h fixed.h fmaths.h fshook.h
  fullscreen_mode.h haptic.h joystick.h keyboard.h keycodes.h memory.h monitor.h mouse.h mouse_cursor.h path.h
  render_state.h shader.h system.h threads.h timer.h tls.h touch_input.h transformations.h utf8.h
allegro5/opengl
  gl_ext.h
allegro5/platform
  alandroid.h alandroidcfg.h albcc32.h aliphone.h aliphonecfg.h allegro_sdl_config.h almngw32.h almsvc.h alosx.h
  alosxcfg.h alplatf.h alraspberrypi.h alraspberrypicfg.h alucfg.h alunix.h alwatcom.h alwin.h astdbool.h astdint.h
alsa
  asoundef.h asoundlib.h conf.h control.h control_external.h control_plugin.h error.h global.h hwdep.h input.h mixer.h
  mixer_abst.h output.h pcm.h pcm_external.h pcm_extplug.h pcm_ioplug.h pcm_old.h pcm_plugin.h pcm_rate.h rawmidi.h
  seq.h seq_event.h seq_midi_event.h seqmid.h timer.h ump.h ump_msg.h use-case.h version.h
alsa/sound
  asoc.h asound_fm.h emu10k1.h hdsp.h hdspm.h sb16_csp.h sscape_ioctl.h tlv.h type_compat.h
assimp
  AssertHandler.h Base64.hpp BaseImporter.h Bitmap.h BlobIOSystem.h ByteSwapper.h ColladaMetaData.h CreateAnimMesh.h
  DefaultIOStream.h DefaultIOSystem.h DefaultLogger.hpp Exceptional.h Exporter.hpp GenericProperty.h GltfMaterial.h
  Hash.h IOStream.hpp IOStreamBuffer.h IOSystem.hpp Importer.hpp LineSplitter.h LogAux.h LogStream.hpp Logger.hpp
  MathFunctions.h MemoryIOWrapper.h NullLogger.hpp ObjMaterial.h ParsingUtils.h Profiler.h ProgressHandler.hpp
  RemoveComments.h SGSpatialSort.h SceneCombiner.h SkeletonMeshBuilder.h SmallVector.h SmoothingGroups.h SpatialSort.h
  StandardShapes.h StreamReader.h StreamWriter.h StringComparison.h StringUtils.h Subdivision.h TinyFormatter.h
  Vertex.h XMLTools.h XmlParser.h ZipArchiveIOSystem.h aabb.h ai_assert.h anim.h camera.h cexport.h cfileio.h
  cimport.h color4.h commonMetaData.h config.h defs.h fast_atof.h importerdesc.h light.h material.h matrix3x3.h
  matrix4x4.h mesh.h metadata.h pbrmaterial.h postprocess.h qnan.h quaternion.h scene.h texture.h types.h vector2.h
  vector3.h version.h
assimp/Compiler
  poppack1.h pstdint.h pushpack1.h
curl
  curl.h curlver.h easy.h header.h mprintf.h multi.h options.h stdcheaders.h system.h typecheck-gcc.h urlapi.h
  websockets.h
enet
  callbacks.h enet.h list.h protocol.h time.h types.h unix.h utility.h win32.h
fmt
  args.h chrono.h color.h compile.h core.h format-inl.h format.h os.h ostream.h printf.h ranges.h std.h xchar.h
glm
  common.hpp exponential.hpp ext.hpp fwd.hpp geometric.hpp glm.hpp integer.hpp mat2x2.hpp mat2x3.hpp mat2x4.hpp
  mat3x2.hpp mat3x3.hpp mat3x4.hpp mat4x2.hpp mat4x3.hpp mat4x4.hpp matrix.hpp packing.hpp trigonometric.hpp vec2.hpp
  vec3.hpp vec4.hpp vector_relational.hpp
glm/ext
  matrix_clip_space.hpp matrix_common.hpp matrix_double2x2.hpp matrix_double2x2_precision.hpp matrix_double2x3.hpp
  matrix_double2x3_precision.hpp matrix_double2x4.hpp matrix_double2x4_precision.hpp matrix_double3x2.hpp
  matrix_double3x2_precision.hpp matrix_double3x3.hpp matrix_double3x3_precision.hpp matrix_double3x4.hpp
  matrix_double3x4_precision.hpp matrix_double4x2.hpp matrix_double4x2_precision.hpp matrix_double4x3.hpp
  matrix_double4x3_precision.hpp matrix_double4x4.hpp matrix_double4x4_precision.hpp matrix_float2x2.hpp
  matrix_float2x2_precision.hpp matrix_float2x3.hpp matrix_float2x3_precision.hpp matrix_float2x4.hpp
  matrix_float2x4_precision.hpp matrix_float3x2.hpp matrix_float3x2_precision.hpp matrix_float3x3.hpp
  matrix_float3x3_precision.hpp matrix_float3x4.hpp matrix_float3x4_precision.hpp matrix_float4x2.hpp
  matrix_float4x2_precision.hpp matrix_float4x3.hpp matrix_float4x3_precision.hpp matrix_float4x4.hpp
  matrix_float4x4_precision.hpp matrix_int2x2.hpp matrix_int2x2_sized.hpp matrix_int2x3.hpp matrix_int2x3_sized.hpp
  matrix_int2x4.hpp matrix_int2x4_sized.hpp matrix_int3x2.hpp matrix_int3x2_sized.hpp matrix_int3x3.hpp
  matrix_int3x3_sized.hpp matrix_int3x4.hpp matrix_int3x4_sized.hpp matrix_int4x2.hpp matrix_int4x2_sized.hpp
  matrix_int4x3.hpp matrix_int4x3_sized.hpp matrix_int4x4.hpp matrix_int4x4_sized.hpp matrix_projection.hpp
  matrix_relational.hpp matrix_transform.hpp matrix_uint2x2.hpp matrix_uint2x2_sized.hpp matrix_uint2x3.hpp
  matrix_uint2x3_sized.hpp matrix_uint2x4.hpp matrix_uint2x4_sized.hpp matrix_uint3x2.hpp matrix_uint3x2_sized.hpp
  matrix_uint3x3.hpp matrix_uint3x3_sized.hpp matrix_uint3x4.hpp matrix_uint3x4_sized.hpp matrix_uint4x2.hpp
  matrix_uint4x2_sized.hpp matrix_uint4x3.hpp matrix_uint4x3_sized.hpp matrix_uint4x4.hpp matrix_uint4x4_sized.hpp
  quaternion_common.hpp quaternion_double.hpp quaternion_double_precision.hpp quaternion_exponential.hpp
  quaternion_float.hpp quaternion_float_precision.hpp quaternion_geometric.hpp quaternion_relational.hpp
  quaternion_transform.hpp quaternion_trigonometric.hpp scalar_common.hpp scalar_constants.hpp scalar_int_sized.hpp
  scalar_integer.hpp scalar_packing.hpp scalar_relational.hpp scalar_uint_sized.hpp scalar_ulp.hpp vector_bool1.hpp
  vector_bool1_precision.hpp vector_bool2.hpp vector_bool2_precision.hpp vector_bool3.hpp vector_bool3_precision.hpp
  vector_bool4.hpp vector_bool4_precision.hpp vector_common.hpp vector_double1.hpp vector_double1_precision.hpp
  vector_double2.hpp vector_double2_precision.hpp vector_double3.hpp vector_double3_precision.hpp vector_double4.hpp
  vector_double4_precision.hpp vector_float1.hpp vector_float1_precision.hpp vector_float2.hpp
  vector_float2_precision.hpp vector_float3.hpp vector_float3_precision.hpp vector_float4.hpp
  vector_float4_precision.hpp vector_int1.hpp vector_int1_sized.hpp vector_int2.hpp vector_int2_sized.hpp
  vector_int3.hpp vector_int3_sized.hpp vector_int4.hpp vector_int4_sized.hpp vector_integer.hpp vector_packing.hpp
  vector_relational.hpp vector_uint1.hpp vector_uint1_sized.hpp vector_uint2.hpp vector_uint2_sized.hpp
  vector_uint3.hpp vector_uint3_sized.hpp vector_uint4.hpp vector_uint4_sized.hpp vector_ulp.hpp
glm/gtc
  bitfield.hpp color_space.hpp constants.hpp epsilon.hpp integer.hpp matrix_access.hpp matrix_integer.hpp
  matrix_inverse.hpp matrix_transform.hpp noise.hpp packing.hpp quaternion.hpp random.hpp reciprocal.hpp round.hpp
  type_aligned.hpp type_precision.hpp type_ptr.hpp ulp.hpp vec1.hpp
glm/gtx
  associated_min_max.hpp bit.hpp closest_point.hpp color_encoding.hpp color_space.hpp color_space_YCoCg.hpp common.hpp
  compatibility.hpp component_wise.hpp dual_quaternion.hpp easing.hpp euler_angles.hpp extend.hpp extended_min_max.hpp
  exterior_product.hpp fast_exponential.hpp fast_square_root.hpp fast_trigonometry.hpp functions.hpp
  gradient_paint.hpp handed_coordinate_space.hpp hash.hpp integer.hpp intersect.hpp io.hpp log_base.hpp
  matrix_cross_product.hpp matrix_decompose.hpp matrix_factorisation.hpp matrix_interpolation.hpp
  matrix_major_storage.hpp matrix_operation.hpp matrix_query.hpp matrix_transform_2d.hpp mixed_product.hpp norm.hpp
  normal.hpp normalize_dot.hpp number_precision.hpp optimum_pow.hpp orthonormalize.hpp perpendicular.hpp
  polar_coordinates.hpp projection.hpp quaternion.hpp range.hpp raw_data.hpp rotate_normalized_axis.hpp
  rotate_vector.hpp scalar_multiplication.hpp scalar_relational.hpp spline.hpp std_based_type.hpp string_cast.hpp
  texture.hpp transform.hpp transform2.hpp type_aligned.hpp type_trait.hpp vec_swizzle.hpp vector_angle.hpp
  vector_query.hpp wrap.hpp
glm/simd
  common.h exponential.h geometric.h integer.h matrix.h neon.h packing.h platform.h trigonometric.h
  vector_relational.h
gmock
  gmock-actions.h gmock-cardinalities.h gmock-function-mocker.h gmock-matchers.h gmock-more-actions.h
  gmock-more-matchers.h gmock-nice-strict.h gmock-spec-builders.h gmock.h
gtest
  gtest-assertion-result.h gtest-death-test.h gtest-matchers.h gtest-message.h gtest-param-test.h gtest-printers.h
  gtest-spi.h gtest-test-part.h gtest-typed-test.h gtest.h gtest_pred_impl.h gtest_prod.h
libavcodec
  ac3_parser.h adts_parser.h avcodec.h avdct.h avfft.h bsf.h codec.h codec_desc.h codec_id.h codec_par.h d3d11va.h
  defs.h dirac.h dv_profile.h dxva2.h jni.h mediacodec.h packet.h qsv.h vdpau.h version.h version_major.h
  videotoolbox.h vorbis_parser.h
libavformat
  avformat.h avio.h version.h version_major.h
libavutil
  adler32.h aes.h aes_ctr.h ambient_viewing_environment.h attributes.h audio_fifo.h avassert.h avconfig.h avstring.h
  avutil.h base64.h blowfish.h bprint.h bswap.h buffer.h camellia.h cast5.h channel_layout.h common.h cpu.h crc.h
  csp.h des.h detection_bbox.h dict.h display.h dovi_meta.h downmix_info.h encryption_info.h error.h eval.h executor.h
  ffversion.h fifo.h file.h film_grain_params.h frame.h hash.h hdr_dynamic_metadata.h hdr_dynamic_vivid_metadata.h
  hmac.h hwcontext.h hwcontext_cuda.h hwcontext_d3d11va.h hwcontext_d3d12va.h hwcontext_drm.h hwcontext_dxva2.h
  hwcontext_mediacodec.h hwcontext_opencl.h hwcontext_qsv.h hwcontext_vaapi.h hwcontext_vdpau.h
  hwcontext_videotoolbox.h hwcontext_vulkan.h iamf.h imgutils.h intfloat.h intreadwrite.h lfg.h log.h lzo.h macros.h
  mastering_display_metadata.h mathematics.h md5.h mem.h motion_vector.h murmur3.h opt.h parseutils.h pixdesc.h
  pixelutils.h pixfmt.h random_seed.h rational.h rc4.h replaygain.h ripemd.h samplefmt.h sha.h sha512.h spherical.h
  stereo3d.h tea.h threadmessage.h time.h timecode.h timestamp.h tree.h twofish.h tx.h uuid.h version.h
  video_enc_params.h video_hint.h xtea.h
libswscale
  swscale.h version.h version_major.h
nlohmann
  adl_serializer.hpp byte_container_with_subtype.hpp json.hpp json_fwd.hpp ordered_map.hpp
ogg
  config_types.h ogg.h os_types.h
openssl
  aes.h asn1.h asn1err.h asn1t.h async.h asyncerr.h bio.h bioerr.h blowfish.h bn.h bnerr.h buffer.h buffererr.h
  byteorder.h camellia.h cast.h cmac.h cmp.h cmp_util.h cmperr.h cms.h cmserr.h comp.h comperr.h conf.h conf_api.h
  conferr.h configuration.h conftypes.h core.h core_dispatch.h core_names.h core_object.h crmf.h crmferr.h crypto.h
  cryptoerr.h cryptoerr_legacy.h ct.h cterr.h decoder.h decodererr.h des.h dh.h dherr.h dsa.h dsaerr.h dtls1.h e_os2.h
  e_ostime.h ebcdic.h ec.h ecdh.h ecdsa.h ecerr.h encoder.h encodererr.h engine.h engineerr.h err.h ess.h esserr.h
  evp.h evperr.h fips_names.h fipskey.h hmac.h hpke.h http.h httperr.h idea.h indicator.h kdf.h kdferr.h lhash.h
  macros.h md2.h md4.h md5.h mdc2.h ml_kem.h modes.h obj_mac.h objects.h objectserr.h ocsp.h ocsperr.h opensslconf.h
  opensslv.h ossl_typ.h param_build.h params.h pem.h pem2.h pemerr.h pkcs12.h pkcs12err.h pkcs7.h pkcs7err.h
  prov_ssl.h proverr.h provider.h quic.h rand.h randerr.h rc2.h rc4.h rc5.h ripemd.h rsa.h rsaerr.h safestack.h seed.h
  self_test.h sha.h srp.h srtp.h ssl.h ssl2.h ssl3.h sslerr.h sslerr_legacy.h stack.h store.h storeerr.h symhacks.h
  thread.h tls1.h trace.h ts.h tserr.h txt_db.h types.h ui.h uierr.h whrlpool.h x509.h x509_acert.h x509_vfy.h
  x509err.h x509v3.h x509v3err.h
portaudiocpp
  AutoSystem.hxx BlockingStream.hxx CFunCallbackStream.hxx CallbackInterface.hxx CallbackStream.hxx
  CppFunCallbackStream.hxx Device.hxx DirectionSpecificStreamParameters.hxx Exception.hxx HostApi.hxx
  InterfaceCallbackStream.hxx MemFunCallbackStream.hxx PortAudioCpp.hxx SampleDataFormat.hxx Stream.hxx
  StreamParameters.hxx System.hxx SystemDeviceIterator.hxx SystemHostApiIterator.hxx
rapidjson
  allocators.h document.h encodedstream.h encodings.h filereadstream.h filewritestream.h fwd.h istreamwrapper.h
  memorybuffer.h memorystream.h ostreamwrapper.h pointer.h prettywriter.h rapidjson.h reader.h schema.h stream.h
  stringbuffer.h writer.h
rapidjson/error
  en.h error.h
rapidjson/msinttypes
  inttypes.h stdint.h
spdlog
  async.h async_logger-inl.h async_logger.h common-inl.h common.h formatter.h fwd.h logger-inl.h logger.h mdc.h
  pattern_formatter-inl.h pattern_formatter.h spdlog-inl.h spdlog.h stopwatch.h tweakme.h version.h
spdlog/cfg
  argv.h env.h helpers-inl.h helpers.h
spdlog/fmt
  bin_to_hex.h chrono.h compile.h fmt.h ostr.h ranges.h std.h xchar.h
spdlog/sinks
  android_sink.h ansicolor_sink-inl.h ansicolor_sink.h base_sink-inl.h base_sink.h basic_file_sink-inl.h
  basic_file_sink.h callback_sink.h daily_file_sink.h dist_sink.h dup_filter_sink.h hourly_file_sink.h kafka_sink.h
  msvc_sink.h null_sink.h ostream_sink.h qt_sinks.h ringbuffer_sink.h rotating_file_sink-inl.h rotating_file_sink.h
  sink-inl.h sink.h stdout_color_sinks-inl.h stdout_color_sinks.h stdout_sinks-inl.h stdout_sinks.h syslog_sink.h
  systemd_sink.h tcp_sink.h udp_sink.h win_eventlog_sink.h wincolor_sink-inl.h wincolor_sink.h
sys
  asoundlib.h
vk_video
  vulkan_video_codec_av1std.h vulkan_video_codec_av1std_decode.h vulkan_video_codec_av1std_encode.h
  vulkan_video_codec_h264std.h vulkan_video_codec_h264std_decode.h vulkan_video_codec_h264std_encode.h
  vulkan_video_codec_h265std.h vulkan_video_codec_h265std_decode.h vulkan_video_codec_h265std_encode.h
  vulkan_video_codecs_common.h
vorbis
  codec.h vorbisenc.h vorbisfile.h
vulkan
  vk_icd.h vk_layer.h vk_platform.h vulkan.cppm vulkan.h vulkan.hpp vulkan_android.h vulkan_beta.h vulkan_core.h
  vulkan_directfb.h vulkan_enums.hpp vulkan_extension_inspection.hpp vulkan_format_traits.hpp vulkan_fuchsia.h
  vulkan_funcs.hpp vulkan_ggp.h vulkan_handles.hpp vulkan_hash.hpp vulkan_hpp_macros.hpp vulkan_ios.h vulkan_macos.h
  vulkan_metal.h vulkan_raii.hpp vulkan_screen.h vulkan_shared.hpp vulkan_static_assertions.hpp vulkan_structs.hpp
  vulkan_to_string.hpp vulkan_vi.h vulkan_video.hpp vulkan_wayland.h vulkan_win32.h vulkan_xcb.h vulkan_xlib.h
  vulkan_xlib_xrandr.h
xcb
  bigreq.h xc_misc.h xcb.h xcbext.h xproto.h
yaml-cpp
  anchor.h binary.h depthguard.h dll.h emitfromevents.h emitter.h emitterdef.h emittermanip.h emitterstyle.h
  eventhandler.h exceptions.h mark.h noexcept.h null.h ostream_wrapper.h parser.h stlemitter.h traits.h yaml.h
yaml-cpp/contrib
  anchordict.h graphbuilder.h
yaml-cpp/node
  convert.h emit.h impl.h iterator.h node.h parse.h ptr.h type.h
`;
