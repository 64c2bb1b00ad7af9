name: Test and package

on: [push, pull_request]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    container: debian:13
    steps:
      # Before the checkout, which needs git to make a repository.
      - name: Install the tools
        env:
          DEBIAN_FRONTEND: noninteractive
        run: |
          apt-get update
          apt-get install --yes --no-install-recommends \
            ca-certificates git nodejs npm gettext meson xz-utils debhelper rpm \
            gjs libgtk-4-dev libadwaita-1-dev libsoup-3.0-dev libgirepository1.0-dev \
            adwaita-icon-theme librsvg2-common fonts-dejavu-core \
            xvfb openbox dbus-daemon xdotool wmctrl
      - uses: actions/checkout@v5
      - name: Test
        run: |
          npm ci
          npm test
      - name: Package
        run: |
          git config --global --add safe.directory "$PWD"
          npx xfc ship deb -o dist
          npx xfc ship rpm -o dist
          npx xfc ship flatpak -o dist
      - uses: actions/upload-artifact@v5
        with:
          name: packages
          path: dist
