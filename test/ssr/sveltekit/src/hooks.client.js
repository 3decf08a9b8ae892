import 'awaitable-popup';
