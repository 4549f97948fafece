"""The calculator on a 128x64 SSD1306, with keys from a UART. Copy this to a Pico as main.py."""

from machine import I2C, UART, Pin
from ssd1306 import SSD1306_I2C

from ucas_app.keys import SerialKeys
from ucas_app.screen import Screen

display = SSD1306_I2C(128, 64, I2C(0, sda=Pin(4), scl=Pin(5)))
keys = SerialKeys(UART(0, 115200, tx=Pin(0), rx=Pin(1)))
Screen(display, 128, 64, keys).run()
