"""The Streamlit pages of msrs dashboard."""

ADDRESS = "127.0.0.1"
