// Names that are never taken for a file of the tree.
import { once, words } from '../../collections.js';

const names = (text: string): (() => Set<string>) => once(() => words(text));

/** `sys.stdlib_module_names` of Python 3.11, then what later versions and Python 2 add. */
export const PYTHON_LIBRARY = names(`
  __future__ _thread abc aifc antigravity argparse array ast asynchat asyncio asyncore atexit audioop base64 bdb
  binascii bisect builtins bz2 cProfile calendar cgi cgitb chunk cmath cmd code codecs codeop collections colorsys
  compileall concurrent configparser contextlib contextvars copy copyreg crypt csv ctypes curses dataclasses
  datetime dbm decimal difflib dis distutils doctest email encodings ensurepip enum errno faulthandler fcntl filecmp
  fileinput fnmatch fractions ftplib functools gc genericpath getopt getpass gettext glob graphlib grp gzip hashlib
  heapq hmac html http idlelib imaplib imghdr imp importlib inspect io ipaddress itertools json keyword lib2to3
  linecache locale logging lzma mailbox mailcap marshal math mimetypes mmap modulefinder msilib msvcrt
  multiprocessing netrc nis nntplib nt ntpath nturl2path numbers opcode operator optparse os ossaudiodev pathlib pdb
  pickle pickletools pipes pkgutil platform plistlib poplib posix posixpath pprint profile pstats pty pwd py_compile
  pyclbr pydoc pydoc_data pyexpat queue quopri random re readline reprlib resource rlcompleter runpy sched secrets
  select selectors shelve shlex shutil signal site smtpd smtplib sndhdr socket socketserver spwd sqlite3 sre_compile
  sre_constants sre_parse ssl stat statistics string stringprep struct subprocess sunau symtable sys sysconfig
  syslog tabnanny tarfile telnetlib tempfile termios textwrap this threading time timeit tkinter token tokenize
  tomllib trace traceback tracemalloc tty turtle turtledemo types typing unicodedata unittest urllib uu uuid venv
  warnings wave weakref webbrowser winreg winsound wsgiref xdrlib xml xmlrpc zipapp zipfile zipimport zlib zoneinfo
  __main__ annotationlib compression test BaseHTTPServer ConfigParser Cookie HTMLParser Queue SimpleHTTPServer
  SocketServer StringIO Tix Tkinter UserDict UserList cPickle cStringIO commands cookielib exceptions htmllib
  httplib md5 new sets sha thread urllib2 urlparse user xmlrpclib`);

/** Well-known packages, which scripts import with no file that declares them. */
export const PYTHON_PACKAGES = names(`
  AppKit Bio Cocoa Crypto Cython Foundation Image IPython MySQLdb OpenGL OpenSSL PIL PyQt4 PyQt5 PyQt6 PySide
  PySide2 PySide6 Quartz RPi Xlib aiohttp alembic altair anthropic arcade arrow attr babel bcrypt board bokeh boto3
  bottle bpy bs4 busio cairo catboost celery cffi click colorama cryptography cv2 dash dask datasets dateutil
  discord django dlib docker docx dotenv elasticsearch emoji faker fastapi flask folium gensim gevent gi git github
  google gpiozero gradio graphviz grpc gym gymnasium h5py httpx hypothesis imageio jax jinja2 joblib jwt kafka keras
  keyboard kivy langchain librosa lightgbm loguru lxml machine markdown matplotlib mlflow mock moviepy mysql network
  networkx nltk nose numba numpy ollama onnx openai openpyxl pandas paramiko pika pip playwright plotly polars
  psutil psycopg2 pyaudio pyautogui pydantic pygame pyglet pygments pymongo pymysql pyodbc pyspark pytest pytz
  qrcode ray redis regex requests rich rospy schedule scipy scrapy seaborn selenium serial setuptools shapely six
  skimage sklearn smbus spacy sphinx sqlalchemy starlette statsmodels streamlit stripe sympy tabulate telegram
  tensorflow tweepy toml torch torchvision tornado tqdm transformers twisted typer ujson urllib3 usb uvicorn vtk
  wandb websocket websockets werkzeug wordcloud wx xgboost xlrd yaml zmq`);

/** With those of LuaJIT, of common hosts, and the rocks that hosts bundle. */
export const LUA_LIBRARY = names(`
  bit bit32 cjson coroutine debug enet ffi io jit lfs love lpeg ltn12 math mime os package posix socket ssl string
  table utf8 vim zlib`);

/** With the gems that come with Ruby. */
export const RUBY_LIBRARY = names(`
  English abbrev base64 benchmark bigdecimal bundler cgi coverage csv date delegate digest drb erb etc fcntl fiber
  fiddle fileutils find forwardable getoptlong io ipaddr irb json logger matrix minitest mkmf monitor mutex_m net
  objspace observer open-uri open3 openssl optparse ostruct pathname pp prettyprint prime pstore psych pty rake
  random rbconfig rdoc readline resolv rexml ripper rspec rubygems securerandom set shellwords singleton socket
  stringio strscan syslog tempfile thread time timeout tmpdir tsort uri weakref webrick yaml zlib`);

/** The common units of Free Pascal and Lazarus, in lower case. */
export const PASCAL_LIBRARY = names(`
  actnlist baseunix buttons classes clipbrd comctrls contnrs controls crt cthreads ctypes dateutils db dialogs dos
  dynlibs extctrls fgl fileutil forms fpjson graph graphics grids imglist inifiles interfaces keyboard lclintf
  lcltype lresources math menus messages mouse objects printers process registry sockets spin stdctrls strings
  strutils syncobjs system sysutils types typinfo unix variants video windows`);
