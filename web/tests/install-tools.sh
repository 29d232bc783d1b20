#!/bin/sh
# Installs what the browser tests need: a Chromium, unless CHROMIUM names one or one is on PATH,
# and as root on Debian also its headless shell, MkDocs with Material, Sphinx, Firefox, WebKit, LibreOffice, Poppler and ezdxf. Their tests skip without them.
set -e
has() { [ -n "$1" ] && command -v "$1" >/dev/null; }
browser=
has "${CHROMIUM:-}" || has chromium || has chromium-browser || has google-chrome || browser=chromium

if [ "$(id -u)" = 0 ] && [ -f /etc/debian_version ] && ! grep -qi '^ID=ubuntu' /etc/os-release; then
  wanted=$browser
  has "${CHROMIUM:-}" || has chromium-headless-shell || wanted="$wanted chromium-headless-shell"
  has mkdocs || wanted="$wanted mkdocs"
  dpkg -s mkdocs-material >/dev/null 2>&1 || wanted="$wanted mkdocs-material"
  has sphinx-build || wanted="$wanted python3-sphinx"
  has firefox-esr || wanted="$wanted firefox-esr"
  has WebKitWebDriver || wanted="$wanted webkit2gtk-driver"
  dpkg -s python3-ezdxf >/dev/null 2>&1 || wanted="$wanted python3-ezdxf"
  has soffice || wanted="$wanted libreoffice-writer libreoffice-calc libreoffice-math"
  has pdftotext || wanted="$wanted poppler-utils"
  has Xvfb || wanted="$wanted xvfb"
  if [ -n "$wanted" ]; then
    apt-get update -qq
    # shellcheck disable=SC2086
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $wanted fonts-dejavu-core
  fi
elif [ -n "$browser" ]; then
  node_modules/.bin/playwright install chromium
fi
