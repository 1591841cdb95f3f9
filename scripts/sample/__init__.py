"""The sample market, one module per product.

Quantities are integers in units of their last decimal place (cents, tenths of a MWh), so that
parts add up exactly and no platform's floating point can change a file.
"""
