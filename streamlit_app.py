"""The entry point for `streamlit run streamlit_app.py`."""

import streamlit as st

from vcmcc.ui.server import NAVIGATION, lifespan, middleware, routes

app = st.App(NAVIGATION, routes=routes(), middleware=middleware(), lifespan=lifespan)
