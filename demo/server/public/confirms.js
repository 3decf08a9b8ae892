/* global AwaitablePopup */
AwaitablePopup.interceptConfirms();
